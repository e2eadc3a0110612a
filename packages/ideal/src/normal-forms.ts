import { groebnerBasis } from '@modlift/domains';
import { domainOf } from '@modlift/domains/internal';
import { type Answer, hasOnlyStandardMonomials, type Restriction, unrestricted } from '@modlift/modstd/internal';
import { Run, type RunOptions } from '@modlift/modular';
import type { Polynomial, PolynomialRing } from '@modlift/polynomial';
import { type Certified, following } from './certified';
import { remainderAlgorithm } from './remainders';
import { requireGlobal } from './rings';

/** One remainder for each dividend, in their order. */
export interface Remainders<T> extends Certified {
  readonly remainders: Polynomial<T>[];
}

/** The remainders on division by a monic Gröbner basis over any field but a number field. */
async function remaindersOf<T>(
  ring: PolynomialRing<T>,
  basis: readonly Polynomial<T>[],
  dividends: readonly Polynomial<T>[],
  run: Run,
): Promise<Polynomial<T>[]> {
  const domain = await domainOf(ring.field, run);
  const leads = basis.map(([first]) => first.monomial);
  // The normal form has only standard monomials, and differs from the dividend by a member of the ideal.
  const verify = async ({ bases }: Answer<T, undefined>): Promise<boolean> => {
    const remainders = bases[0].polynomials();
    if (!hasOnlyStandardMonomials(remainders, leads)) return false;
    const differences = remainders.map((remainder, index) => ring.subtract(dividends[index], remainder));
    return (await domain.findNonzeroRemainder(ring, { basis, dividends: differences }, run)) === undefined;
  };
  const parameters = { ordering: ring.ordering.name, basisCount: basis.length };
  const question = { algorithm: remainderAlgorithm, ring, polynomials: [...basis, ...dividends], parameters };
  return (await domain.compute({ ...question, ...(run.prove && { verify }) }, run)).bases[0].polynomials();
}

/**
 * The normal form of each polynomial modulo the ideal of any generators: its remainder on division by the reduced basis.
 * @throws InputError if the ordering is not global, where remainders are not unique, and what `groebnerBasis` throws.
 */
export async function normalForms<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  polynomials: readonly Polynomial<T>[],
  options: RunOptions = {},
): Promise<Remainders<T>> {
  requireGlobal(ring, 'a unique normal form');
  const run = Run.of(options);
  const basis = await groebnerBasis(ring, generators, run);
  const domain = await domainOf(ring.field, run);
  const scalars: Restriction<T, unknown> = ring.field.parameters ? unrestricted(ring) : domain.restrict(ring);
  const divisors = [...scalars.relations, ...basis.polynomials().map(scalars.down)];
  const remainders = await remaindersOf(scalars.ring, divisors, polynomials.map(scalars.down), run);
  return { remainders: remainders.map(scalars.up), ...following(run, basis) };
}
