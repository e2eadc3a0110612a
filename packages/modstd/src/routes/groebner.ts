import type { Monomial, Ordering, PackedPolynomials } from '@modlift/polynomial';
import { gradingOf, leadingMonomialsOf, startsOf } from '@modlift/polynomial/internal';
import { finish } from '../context/computation';
import type { Context } from '../context/context';
import { isHomogeneousSupport } from '../supports';
import { gradedOrdering, type Route, type RouteOptions, untruncatedBasis } from './any-ordering';
import { isLocalDegree, MONOMIAL_LIMIT, mayBeIsolated, monomialsBelow, truncationFor } from './truncation';

/** The search runs alone for this long, and then gets as much time as its rival. */
const HEAD_START_MILLISECONDS = 30;

/** Looks for the highest corner in ever higher truncations. In positive dimension there is none. */
class CornerSearch {
  /** What `truncationFor` gives for the ideal, once that is known. */
  truncation: number | undefined;
  private next: number | undefined = 2;
  private milliseconds = 0;
  private readonly start = performance.now();

  constructor(
    private readonly leadsBelow: (truncation: number) => Monomial[],
    private readonly ordering: Ordering,
  ) {}

  /** Uses the time that the search is owed. */
  catchUp(): void {
    while (
      this.next !== undefined &&
      2 * this.milliseconds < performance.now() - this.start + HEAD_START_MILLISECONDS
    ) {
      const start = performance.now();
      this.next = this.attempt(this.next);
      this.milliseconds += performance.now() - start;
    }
  }

  /** Returns the truncation to try next, which has about twice the monomials. */
  private attempt(degree: number): number | undefined {
    const { ordering } = this;
    const enough = truncationFor(this.leadsBelow(degree), ordering);
    if (enough !== undefined && enough <= degree) this.truncation = enough;
    const count = monomialsBelow(degree, ordering);
    if (this.truncation !== undefined || count > MONOMIAL_LIMIT) return undefined;
    let next = degree;
    while (monomialsBelow(next, ordering) < 2 * count) next = Math.ceil(1.02 * next);
    return Math.min(next, enough ?? next);
  }
}

/**
 * An isolated zero at the origin gets its reduced standard basis, from a truncation. Homogenization would pay for all
 * the other zeros too. The dimension is not known beforehand, so the two routes take turns. The leading monomials alone
 * decide which basis is returned, whichever route found them first.
 */
function* truncatedIfIsolated(at: Context, generators: PackedPolynomials, ordering: Ordering): Route {
  let truncation: number | undefined;
  const search = new CornerSearch(
    (degree) => leadingMonomialsOf(finish(at.fromScratch().f4(generators, ordering, { truncation: degree })).support),
    ordering,
  );
  function giveWay(): void {
    search.catchUp();
    if (search.truncation !== undefined) throw search;
  }
  const basis = yield* at.attempt(
    (rival) => untruncatedBasis(rival, generators, ordering),
    (run) => {
      try {
        giveWay();
        truncation = truncationFor(leadingMonomialsOf(run(giveWay).support), ordering);
      } catch (thrown) {
        if (thrown !== search) throw thrown;
        truncation = search.truncation;
      }
      return truncation === undefined;
    },
  );
  return basis ?? (yield* at.f4(generators, ordering, { truncation }));
}

/** The index of a generator that is a unit of the localized ring, or −1. */
function findUnit(at: Context, generators: PackedPolynomials): number {
  const starts = startsOf(generators.support);
  return leadingMonomialsOf(generators.support).findIndex(
    (lead, index) => !at.vanishes(generators, starts[index]) && lead.every((exponent) => exponent === 0),
  );
}

/** The reduced Gröbner basis of nonzero generators, or a standard basis if the ordering is not global. */
export function* groebner(
  at: Context,
  generators: PackedPolynomials,
  ordering: Ordering,
  options?: RouteOptions,
): Route {
  if (ordering.kind === 'global') return yield* untruncatedBasis(at, generators, ordering, options);
  const unit = at.choose(() => findUnit(at, generators));
  if (unit >= 0) {
    return yield* at.f4(yield* at.select(generators, () => [unit], { leadsOnly: true }), gradedOrdering(ordering));
  }
  const { support } = generators;
  const truncates =
    at.canTruncate &&
    isLocalDegree(ordering) &&
    at.choose(() => mayBeIsolated(support) && !isHomogeneousSupport(support, gradingOf(ordering)));
  return yield* (truncates ? truncatedIfIsolated : untruncatedBasis)(at, generators, ordering);
}
