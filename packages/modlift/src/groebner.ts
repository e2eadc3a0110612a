import { groebnerBasis } from '@modlift/domains';
import type { Input, System } from '@modlift/formats';
import type { LazyPolynomials } from '@modlift/modstd';
import type { Run } from '@modlift/modular';
import { sizeOf } from './ideal-size';
import { checkOptions, type Options } from './options';
import { answer, type Result } from './session';

export interface GroebnerResult extends Result {
  /** Reduced and monic, by increasing leading monomial. The unit ideal is `['1']`, and the zero ideal `[]`. */
  readonly basis: string[];
  readonly leadingMonomials: string[];
  /** −1 for the unit ideal. */
  readonly dimension: number;
  /**
   * In dimension 0, the number of solutions with multiplicity, and otherwise the degree of the projective closure.
   * In a local ordering, the multiplicity at the origin. Rounded if above 2^53.
   */
  readonly degree: number;
}

/**
 * The reduced Gröbner basis of a system, or a standard basis if the ordering is not global.
 * @throws InputError for bad input or options, and the signal's reason on an abort.
 * @example (await groebner(['x^2+y^2=5', 'x*y=2'])).basis // ['x*y-2', 'x^2+y^2-5', 'y^3+2*x-5*y']
 */
export async function groebner(input: Input, options: Options = {}, ...rest: never[]): Promise<GroebnerResult> {
  return answer(input, checkOptions(options, rest), async (system, run) => {
    const { basis, ...facts } = await lazyGroebner(system, run);
    return { basis: [...formatEach(basis)], ...facts, degree: Number(facts.degree) };
  });
}

type LazyResult = Pick<GroebnerResult, 'leadingMonomials' | 'dimension' | 'certainty' | 'proof'> & {
  readonly basis: LazyPolynomials<unknown>;
  readonly degree: bigint;
};

/** The work of `groebner`, with a basis that is not yet formatted. */
export async function lazyGroebner(system: System, run: Run): Promise<LazyResult> {
  const { ring, polynomials } = system;
  const basis = await groebnerBasis(ring, polynomials, run);
  const size = await sizeOf(system, basis, run);
  return {
    basis,
    ...size,
    certainty: basis.certainty,
    ...(basis.proof !== undefined && { proof: basis.proof }),
    leadingMonomials: basis.leadingMonomials.map((monomial) => ring.formatMonomial(monomial)),
  };
}

/** The text of each polynomial, made when it is asked for. */
export function* formatEach<T>(list: LazyPolynomials<T>): Generator<string> {
  for (let index = 0; index < list.leadingMonomials.length; index++) yield list.format(index);
}

/** The same for `writeBasis` and a file: a text may come as bytes, which last until the next is asked for. */
export function* printEach<T>(list: LazyPolynomials<T>): Generator<string | Uint8Array> {
  for (let index = 0; index < list.leadingMonomials.length; index++) yield list.format(index, { bytes: true });
}
