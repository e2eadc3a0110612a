import type { Input } from '@modlift/formats';
import * as primdec from '@modlift/primdec';
import { formatEach } from './groebner';
import { certaintyOf, type IdealResult } from './ideals';
import { checkOptions, type Options } from './options';
import { answer, type Result } from './session';

export interface DecomposeOptions extends Options, primdec.DegreeLimit {
  /** The way to the eliminant. All give the same result, and the default is faster than these. */
  readonly method?: primdec.Method;
}

export interface PrimesResult extends Result {
  /** By increasing degree, which is the number of solutions that a prime has. */
  readonly primes: { readonly basis: string[]; readonly degree: number }[];
}

export interface DecomposeResult extends Result {
  /** In the order of their primes. The sum of degree × multiplicity is the degree of the ideal. */
  readonly components: primdec.Component<string[]>[];
}

/**
 * The reduced Gröbner basis of the radical of a zero-dimensional ideal.
 * @throws InputError for bad input or options and in positive dimension, and the signal's reason on an abort.
 * @example (await radical(['x^2', 'y^3'])).basis // ['y', 'x']
 */
export async function radical(input: Input, options: Options = {}, ...rest: never[]): Promise<IdealResult> {
  return answer(input, checkOptions(options, rest), async ({ ring, polynomials }, run) => {
    const basis = await primdec.radical(ring, polynomials, run);
    return { basis: [...formatEach(basis)], ...certaintyOf(basis) };
  });
}

/**
 * The associated primes of a zero-dimensional ideal.
 * @throws as `radical` does.
 * @example (await primes(['x^3-2*x'])).primes // [{ basis: ['x'], degree: 1 }, { basis: ['x^2-2'], degree: 2 }]
 */
export async function primes(input: Input, options: DecomposeOptions = {}, ...rest: never[]): Promise<PrimesResult> {
  const checked = checkOptions(options, rest, ['method', 'maxDegree']);
  const { method, maxDegree } = checked;
  return answer(input, checked, async ({ ring, polynomials }, run) => {
    const found = await primdec.associatedPrimes(ring, polynomials, { ...run, method, maxDegree });
    const list = found.primes.map(({ basis, degree }) => ({ basis: [...formatEach(basis)], degree }));
    return { primes: list, ...certaintyOf(found) };
  });
}

/**
 * The primary decomposition of a zero-dimensional ideal.
 * @throws as `radical` does.
 * @example (await decompose(['x^2'])).components // [{ prime: ['x'], primary: ['x^2'], degree: 1, multiplicity: 2 }]
 */
export async function decompose(
  input: Input,
  options: DecomposeOptions = {},
  ...rest: never[]
): Promise<DecomposeResult> {
  const checked = checkOptions(options, rest, ['method', 'maxDegree']);
  const { method, maxDegree } = checked;
  return answer(input, checked, async ({ ring, polynomials }, run) => {
    const found = await primdec.primaryDecomposition(ring, polynomials, { ...run, method, maxDegree });
    const components = found.components.map((component) => ({
      ...component,
      prime: [...formatEach(component.prime)],
      primary: [...formatEach(component.primary)],
    }));
    return { components, ...certaintyOf(found) };
  });
}
