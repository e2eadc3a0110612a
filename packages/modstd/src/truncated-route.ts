import { type Monomial, type Ordering, parseOrdering } from '@modlift/polynomial';
import { gradingOf, leadingMonomialsOf, startsOf } from '@modlift/polynomial/internal';
import type { Pipeline } from './pipeline';
import { computeBasis } from './route';
import { isHomogeneousSupport } from './supports';
import { isLocalDegree, MONOMIAL_LIMIT, monomialsBelow, truncationFor } from './truncation';

/** The search runs alone for this long, and then gets as much time as its rival. */
const HEAD_START_MILLISECONDS = 30;

/** Looks for the highest corner in ever higher truncations. It never finds one in positive dimension. */
class CornerSearch {
  /** What `truncationFor` gives for the ideal, once that is known. */
  truncation: number | undefined;
  private next: number | undefined = 2;
  private milliseconds = 0;
  private readonly start = performance.now();

  constructor(
    private readonly generators: Pipeline,
    private readonly ordering: Ordering,
  ) {}

  /** Uses the time that it is owed. */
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
    const trial = this.generators.fork();
    trial.groebner(ordering, { truncation: degree });
    const enough = truncationFor(leadingMonomialsOf(trial.support), ordering);
    if (enough !== undefined && enough <= degree) this.truncation = enough;
    const count = monomialsBelow(degree, ordering);
    if (this.truncation !== undefined || count > MONOMIAL_LIMIT) return undefined;
    let next = degree;
    while (monomialsBelow(next, ordering) < 2 * count) next = Math.ceil(1.02 * next);
    return Math.min(next, enough ?? next);
  }
}

/**
 * Like `computeBasis`, but an isolated zero at the origin gets its reduced standard basis, from a truncation.
 * Homogenization would pay for all the other zeros too. The dimension is not known beforehand, so the two routes take
 * turns. The leading monomials alone decide which basis is returned, whichever route found them first.
 */
export function computeBasisOrTruncate(pipeline: Pipeline, ordering: Ordering): void {
  const { support, residues } = pipeline;
  const starts = startsOf(support);
  const isUnit = (lead: Monomial, index: number): boolean =>
    residues[starts[index]] !== 0 && lead.every((e) => e === 0);
  const unit = ordering.kind === 'global' ? -1 : leadingMonomialsOf(support).findIndex(isUnit);
  if (unit >= 0) {
    pipeline.select([unit], { leadsOnly: true });
    pipeline.groebner(parseOrdering('dp', support.variableCount));
    return;
  }
  const mayBeIsolated = isLocalDegree(ordering) && support.lengths.length >= support.variableCount;
  if (!mayBeIsolated || isHomogeneousSupport(support, gradingOf(ordering))) {
    computeBasis(pipeline, ordering);
    return;
  }
  const search = new CornerSearch(pipeline, ordering);
  function giveWay(): void {
    search.catchUp();
    if (search.truncation !== undefined) throw search;
  }
  const rival = pipeline.fork({ records: true, poll: giveWay });
  try {
    giveWay();
    computeBasis(rival, ordering);
  } catch (thrown) {
    if (thrown !== search) throw thrown;
  }
  const truncation = search.truncation ?? truncationFor(leadingMonomialsOf(rival.support), ordering);
  if (truncation === undefined) pipeline.adopt(rival);
  else pipeline.groebner(ordering, { truncation });
}
