import { basisIn } from '@modlift/domains/internal';
import type { Basis } from '@modlift/modstd';
import { sameMonomials } from '@modlift/modstd/internal';
import { Run, type RunOptions } from '@modlift/modular';
import type { Polynomial, PolynomialRing } from '@modlift/polynomial';
import { type Certified, following } from './certified';
import { normalForms } from './normal-forms';
import { reordered } from './rings';

/** Of two ideals, one inside the other, equal leading monomials say that they are equal, in every ordering. */
function haveSameLeads<T>(a: Basis<T>, b: Basis<T>): boolean {
  return sameMonomials(a.leadingMonomials, b.leadingMonomials);
}

/** All global orderings give the same answers, and so do all local ones. One that compares degrees gives them soonest. */
function fastest<T>(ring: PolynomialRing<T>): PolynomialRing<T> {
  const { kind, matrix } = ring.ordering;
  if (kind === 'mixed' || matrix[0]?.every((weight) => weight !== 0)) return ring;
  return reordered(ring, kind === 'global' ? 'dp' : 'ds');
}

function fastBasis<T>(ring: PolynomialRing<T>, generators: readonly Polynomial<T>[], run: Run): Promise<Basis<T>> {
  return basisIn(fastest(ring), generators, run);
}

/** The index of the first polynomial that is not in the localized ideal. One basis shows that there is none. */
export async function firstOutsideLocalization<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  polynomials: readonly Polynomial<T>[],
  run: Run,
): Promise<number | undefined> {
  const basis = await fastBasis(ring, generators, run);
  const areMembers = async (count: number): Promise<boolean> =>
    haveSameLeads(basis, await fastBasis(ring, [...generators, ...polynomials.slice(0, count)], run));
  let [inside, outside] = [0, polynomials.length];
  if (await areMembers(outside)) return undefined;
  while (outside - inside > 1) {
    const middle = (inside + outside) >> 1;
    if (await areMembers(middle)) inside = middle;
    else outside = middle;
  }
  return inside;
}

/**
 * Whether each polynomial lies in the ideal. In a local or mixed ordering that is the ideal of the localized ring.
 * @throws what `groebnerBasis` throws.
 */
export async function contains<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  polynomials: readonly Polynomial<T>[],
  options: RunOptions = {},
): Promise<Certified & { readonly members: boolean[] }> {
  const run = Run.of(options);
  if (ring.ordering.kind === 'global') {
    const fast = fastest(ring);
    const move = (list: readonly Polynomial<T>[]): Polynomial<T>[] => list.map((f) => fast.fromTerms(f));
    const { remainders, ...certified } = await normalForms(fast, move(generators), move(polynomials), run);
    return { members: remainders.map((remainder) => remainder.length === 0), ...certified };
  }
  const basis = await fastBasis(ring, generators, run);
  const enlarged: Basis<T>[] = [];
  for (const f of polynomials) enlarged.push(await fastBasis(ring, [...generators, f], run));
  return { members: enlarged.map((other) => haveSameLeads(basis, other)), ...following(run, basis, ...enlarged) };
}

/**
 * Whether two lists generate the same ideal, in the localized ring if the ordering is not global.
 * @throws as `contains` does.
 */
export async function idealsEqual<T>(
  ring: PolynomialRing<T>,
  first: readonly Polynomial<T>[],
  second: readonly Polynomial<T>[],
  options: RunOptions = {},
): Promise<Certified & { readonly equal: boolean }> {
  const run = Run.of(options);
  const [a, b] = [await fastBasis(ring, first, run), await fastBasis(ring, second, run)];
  if (!haveSameLeads(a, b)) return { equal: false, ...following(run, a, b) };
  if (ring.ordering.kind === 'global') {
    return { equal: a.leadingMonomials.every((_, i) => a.format(i) === b.format(i)), ...following(run, a, b) };
  }
  const sum = await fastBasis(ring, [...first, ...second], run);
  return { equal: haveSameLeads(a, sum), ...following(run, a, b, sum) };
}
