import * as decomposition from '@modlift/decompose';
import type { Input } from '@modlift/formats';
import type { DegreeLimit, Method } from '@modlift/primdec';
import { formatEach } from './groebner';
import { certaintyOf, type IdealResult } from './ideals';
import { checkOptions, type Options } from './options';
import { answer, type Result } from './session';

export interface DecomposeOptions extends Options, DegreeLimit {
  /** In dimension 0, the way to the eliminant. All give the same result, and the default is faster than these. */
  readonly method?: Method;
  /** In positive dimension, is shown each associated prime as soon as it is known to be one. */
  readonly onPrime?: (prime: { readonly basis: string[]; readonly degree: number; readonly dimension: number }) => void;
}

export interface PrimesOptions extends DecomposeOptions {
  /** Leaves out the embedded primes, which is far quicker. The others are the irreducible components. */
  readonly minimal?: boolean;
}

export interface PrimesResult extends Result {
  /** By decreasing dimension, then by increasing degree. In dimension 0 that is the number of solutions that a prime has. */
  readonly primes: {
    readonly basis: string[];
    readonly degree: number;
    readonly dimension: number;
    readonly embedded: boolean;
  }[];
}

export interface DecomposeResult extends Result {
  /** In the order of their primes. In the top dimension, the sum of degree × multiplicity is the degree of the ideal. */
  readonly components: decomposition.Component<string[]>[];
}

function ownOptions({ method, maxDegree, onPrime }: DecomposeOptions): decomposition.DecomposeOptions<unknown> {
  return {
    method,
    maxDegree,
    onPrime:
      onPrime && (({ basis, degree, dimension }) => onPrime({ basis: [...formatEach(basis)], degree, dimension })),
  };
}

/**
 * The reduced Gröbner basis of the radical.
 * @throws InputError for bad input or options, and the signal's reason on an abort.
 * @example (await radical(['x^2', 'y^3'])).basis // ['y', 'x']
 */
export async function radical(input: Input, options: Options = {}, ...rest: never[]): Promise<IdealResult> {
  return answer(input, checkOptions(options, rest), async ({ ring, polynomials }, run) => {
    const basis = await decomposition.radical(ring, polynomials, run);
    return { basis: [...formatEach(basis)], ...certaintyOf(basis) };
  });
}

/**
 * The associated primes, or the minimal ones.
 * @throws as `radical` does.
 * @example (await primes(['x*z', 'y*z'], { minimal: true })).primes.map(({ basis }) => basis) // [['z'], ['y', 'x']]
 */
export async function primes(input: Input, options: PrimesOptions = {}, ...rest: never[]): Promise<PrimesResult> {
  const checked = checkOptions(options, rest, ['minimal', 'method', 'maxDegree', 'onPrime']);
  const find = checked.minimal ? decomposition.minimalPrimes : decomposition.associatedPrimes;
  return answer(input, checked, async ({ ring, polynomials }, run) => {
    const found = await find(ring, polynomials, { ...run, ...ownOptions(checked) });
    const list = found.primes.map((prime) => ({ ...prime, basis: [...formatEach(prime.basis)] }));
    return { primes: list, ...certaintyOf(found) };
  });
}

/**
 * An irredundant primary decomposition.
 * @throws as `radical` does.
 * @example (await decompose(['x^2', 'x*y'])).components.map(({ primary }) => primary) // [['x'], ['y^2', 'x*y', 'x^2']]
 */
export async function decompose(
  input: Input,
  options: DecomposeOptions = {},
  ...rest: never[]
): Promise<DecomposeResult> {
  const checked = checkOptions(options, rest, ['method', 'maxDegree', 'onPrime']);
  return answer(input, checked, async ({ ring, polynomials }, run) => {
    const found = await decomposition.primaryDecomposition(ring, polynomials, { ...run, ...ownOptions(checked) });
    const components = found.components.map((component) => ({
      ...component,
      prime: [...formatEach(component.prime)],
      primary: [...formatEach(component.primary)],
    }));
    return { components, ...certaintyOf(found) };
  });
}
