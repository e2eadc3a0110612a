// Standard bases from the homogenized generators (Lazard 1983).
import type { F4Options } from '@modlift/f4';
import {
  type Monomial,
  monomialDivides,
  type Ordering,
  type PackedPolynomials,
  parseOrdering,
} from '@modlift/polynomial';
import { gradingOf, leadingMonomialsOf, startsOf } from '@modlift/polynomial/internal';
import type { Computation } from '../context/computation';
import type { Context } from '../context/context';
import { areCoprime, minimalPlaces } from '../leading-monomials';
import { isHomogeneousSupport, sliceVariables } from '../supports';
import { directly } from './direct';
import { homogenizedOrdering, homogenizeSupport } from './homogenization';
import { precedents, Rival, type Slices } from './rival';

type Route = Computation<PackedPolynomials>;

/** The part of F4's time that the search for the leading ideal gets. */
const SHARE = 0.045;

const precedentOf = precedents();

/** F4 starts again, to stop in time, if that takes at most this part of what it has had. */
const RESTART_SHARE = 1 / 4;

/** A minimal standard basis, by increasing leading monomial, which need not be reduced. */
export function* throughHomogenization(
  at: Context,
  generators: PackedPolynomials,
  ordering: Ordering,
  how: Pick<F4Options, 'series' | 'until'>,
): Route {
  const homogeneous = at.relabel(generators, (support) => homogenizeSupport(support, gradingOf(ordering)));
  const basis = yield* at.f4(homogeneous, homogenizedOrdering(ordering), how);
  const minimal = yield* at.select(basis, () =>
    minimalPlaces(
      leadingMonomialsOf(basis.support).map((lead) => lead.slice(0, -1)),
      ordering,
    ),
  );
  return at.relabel(minimal, (support) => sliceVariables(support, 0, ordering.variableCount));
}

/** Whether the generators are a basis at first sight. */
export function haveCoprimeLeads(at: Context, generators: PackedPolynomials): boolean {
  const { support } = generators;
  return startsOf(support).every((start) => !at.vanishes(generators, start)) && areCoprime(leadingMonomialsOf(support));
}

/** Generators of the leading ideal. A basis in dp, once homogenized, has nothing at infinity to hold up the method. */
function* leadingIdeal(generators: PackedPolynomials, prime: number, ordering: Ordering): Slices<Monomial[]> {
  const weights = gradingOf(ordering);
  if (isHomogeneousSupport(generators.support, weights)) return undefined;
  const graded = yield* directly(generators, prime, parseOrdering('dp', ordering.variableCount));
  if (!graded) return undefined;
  const homogeneous = { ...graded.basis, support: homogenizeSupport(graded.basis.support, weights) };
  const found = yield* directly(homogeneous, prime, homogenizedOrdering(ordering), { leadsOnly: true });
  return found && leadingMonomialsOf(found.basis.support).map((lead) => lead.slice(0, -1));
}

/** Whether some leading monomials, with the homogenizing variable last, give the whole leading ideal. */
function cover(leads: readonly Monomial[], wanted: readonly Monomial[]): boolean {
  const found = leads.map((lead) => lead.slice(0, -1));
  return wanted.every((monomial) => found.some((lead) => monomialDivides(lead, monomial)));
}

/**
 * The result of `throughHomogenization`, which uses only the elements of the homogenized basis up to some degree. The
 * others can take far longer. So F4 stops once it has the leading ideal, if that becomes known in another way.
 */
export function* upToLeadingIdeal(at: Context, generators: PackedPolynomials, ordering: Ordering): Route {
  if (!at.hasRivals) return yield* throughHomogenization(at, generators, ordering, {});
  if (at.choose(() => haveCoprimeLeads(at, generators))) {
    const until: F4Options['until'] = (_, leads) => cover(leads(), leadingMonomialsOf(generators.support));
    return yield* throughHomogenization(at, generators, ordering, { until });
  }
  const rival = new Rival(
    leadingIdeal(generators, at.prime, ordering),
    SHARE,
    precedentOf(generators.support, ordering),
  );
  const isEnough = (leads: readonly Monomial[]): boolean => rival.result !== undefined && cover(leads, rival.result);
  const arrivals: { leads: Monomial[]; milliseconds: number }[] = [];
  const until: F4Options['until'] = (_, leads) => {
    arrivals.push({ leads: leads(), milliseconds: rival.routeMilliseconds });
    return isEnough(arrivals[arrivals.length - 1].leads);
  };
  let needed: number | undefined;
  const isPastIt = (): boolean => {
    if (rival.result === undefined) return false;
    needed ??= arrivals.find(({ leads }) => isEnough(leads))?.milliseconds ?? Number.POSITIVE_INFINITY;
    return needed <= RESTART_SHARE * rival.routeMilliseconds;
  };
  const route = (own: Context): Route => throughHomogenization(own, generators, ordering, { until });
  return (yield* rival.race(at, route, isPastIt)) ?? (yield* route(at));
}
