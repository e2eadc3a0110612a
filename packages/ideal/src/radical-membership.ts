import { basisIn } from '@modlift/domains/internal';
import type { Basis } from '@modlift/modstd';
import { Run, type RunOptions } from '@modlift/modular';
import type { Polynomial, PolynomialRing } from '@modlift/polynomial';
import { type Certified, following } from './certified';
import { reordered, requireGlobal } from './rings';
import { saturation } from './saturate';

/**
 * Whether a power of each polynomial lies in the ideal. That is so for f exactly if the ideal and 1 − t·f generate the
 * unit ideal (Rabinowitsch 1930), so no radical is computed.
 * @throws InputError if the ordering is not global, and what `groebnerBasis` throws.
 */
export async function radicalContains<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  polynomials: readonly Polynomial<T>[],
  options: RunOptions = {},
): Promise<Certified & { readonly members: boolean[] }> {
  requireGlobal(ring, 'membership in the radical');
  const run = Run.of(options);
  const bases: Basis<T>[] = [];
  for (const f of polynomials) {
    const encoding = saturation(ring, generators, [f]);
    bases.push(await basisIn(reordered(encoding.ring, 'dp'), encoding.generators, run));
  }
  const members = bases.map(({ leadingMonomials: [lead] }) => lead?.every((exponent) => exponent === 0) ?? false);
  return { members, ...following(run, ...bases) };
}
