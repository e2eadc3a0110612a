import { type Basis, modStd } from '@modlift/modstd';
import { Run, type RunOptions } from '@modlift/modular';
import { monomialsEqual, type Polynomial, type PolynomialRing } from '@modlift/polynomial';
import { type Certified, following } from './certified';
import { normalForms } from './normal-forms';
import { reordered, requirePrimeField } from './rings';

/** Of two ideals, one inside the other, this says that they are equal. It holds in every ordering. */
function haveSameLeads<T>({ leadingMonomials: a }: Basis<T>, { leadingMonomials: b }: Basis<T>): boolean {
  return a.length === b.length && a.every((lead, index) => monomialsEqual(lead, b[index]));
}

/** All global orderings give the same answers, and this one gives them soonest. */
function fastest<T>(ring: PolynomialRing<T>): PolynomialRing<T> {
  const isGraded = ring.ordering.matrix[0]?.every((weight) => weight > 0);
  return ring.ordering.kind === 'global' && !isGraded ? reordered(ring, 'dp') : ring;
}

/**
 * Whether each polynomial lies in the ideal. In a local or mixed ordering that is the ideal of the localized ring.
 * @throws InputError over a number field, and what `modStd` throws.
 */
export async function contains<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  polynomials: readonly Polynomial<T>[],
  options: RunOptions = {},
): Promise<Certified & { readonly members: boolean[] }> {
  requirePrimeField(ring);
  const run = Run.of(options);
  if (ring.ordering.kind === 'global') {
    const fast = fastest(ring);
    const move = (list: readonly Polynomial<T>[]): Polynomial<T>[] => list.map((f) => fast.fromTerms(f));
    const { remainders, ...certified } = await normalForms(fast, move(generators), move(polynomials), run);
    return { members: remainders.map((remainder) => remainder.length === 0), ...certified };
  }
  const basis = await modStd(ring, generators, run);
  const enlarged: Basis<T>[] = [];
  for (const f of polynomials) enlarged.push(await modStd(ring, [...generators, f], run));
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
  requirePrimeField(ring);
  const run = Run.of(options);
  const fast = fastest(ring);
  const basisOf = (list: readonly Polynomial<T>[]): Promise<Basis<T>> =>
    modStd(
      fast,
      list.map((f) => fast.fromTerms(f)),
      run,
    );
  const [a, b] = [await basisOf(first), await basisOf(second)];
  if (!haveSameLeads(a, b)) return { equal: false, ...following(run, a, b) };
  if (ring.ordering.kind === 'global') {
    return { equal: a.leadingMonomials.every((_, i) => a.format(i) === b.format(i)), ...following(run, a, b) };
  }
  const sum = await basisOf([...first, ...second]);
  return { equal: haveSameLeads(a, sum), ...following(run, a, b, sum) };
}
