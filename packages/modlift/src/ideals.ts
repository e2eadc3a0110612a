import { type Input, readPolynomials, readSystem, type System } from '@modlift/formats';
import { remarkOnAbsentNames } from '@modlift/formats/internal';
import * as ideal from '@modlift/ideal';
import type { Basis } from '@modlift/modstd';
import type { Run } from '@modlift/modular';
import { type HilbertSeries, InputError, joinTerms, type Polynomial, type PolynomialRing } from '@modlift/polynomial';
import { CommonNames } from './common-names';
import { withCode } from './errors';
import { formatEach } from './groebner';
import { type Checked, checkOptions, type Options } from './options';
import { answer, type Result } from './session';

export interface IdealResult extends Result {
  /** Reduced and monic, by increasing leading monomial. A standard basis if the ordering is not global. */
  readonly basis: string[];
}

export interface HilbertResult extends Result {
  /** The series is this polynomial in t over the product of 1 − t^w for the weights w. */
  readonly numerator: string;
  readonly weights: number[];
  /** −1 for the unit ideal. */
  readonly dimension: number;
  /** Rounded if above 2^53. */
  readonly degree: number;
}

type Certainty = Pick<Result, 'certainty' | 'proof'>;
type Generators = readonly Polynomial<unknown>[];

/** What a result says about how sure it is. */
export function certaintyOf({ certainty, proof }: Certainty): Certainty {
  return { certainty, ...(proof !== undefined && { proof }) };
}

function basisOf(basis: Basis<unknown>): Pick<IdealResult, 'basis'> & Certainty {
  return { basis: [...formatEach(basis)], ...certaintyOf(basis) };
}

/** The options for a ring with the names of all inputs, if later ones have some that the first lacks. */
async function namesOf([first, ...others]: readonly Input[], options: Options): Promise<Options> {
  if (options.variables !== undefined) return {};
  const names = new CommonNames((await readSystem(first, options)).ring, options);
  for (const input of others) await names.add(input);
  return names.all();
}

/** Like `answer`, for several inputs that are read into one ring. */
async function answerAll<Found extends Certainty>(
  inputs: readonly Input[],
  reading: Checked<Options>,
  work: (ring: PolynomialRing<unknown>, lists: Generators[], run: Run) => Promise<Found>,
): Promise<Found & Result> {
  const shared = { ...reading, hasMoreInput: true };
  const names = await namesOf(inputs, { ...shared, order: undefined }).catch((error) => {
    throw withCode(error);
  });
  return answer(inputs[0], { ...shared, ...names }, async (first, run) => {
    const systems: System[] = [first];
    for (const input of inputs.slice(1)) systems.push(await readPolynomials(first.ring, input, reading));
    first.warnings.push(
      ...systems.slice(1).flatMap(({ warnings }) => warnings),
      ...remarkOnAbsentNames(systems, reading),
    );
    return work(
      first.ring,
      systems.map(({ polynomials }) => polynomials),
      run,
    );
  });
}

/**
 * The normal form of each polynomial modulo the ideal of a system.
 * @throws InputError for bad input or an ordering that is not global, and the signal's reason on an abort.
 * @example (await reduce(['x^2=2'], ['(x+1)^4'])).remainders // ['12*x+17']
 */
export async function reduce(
  system: Input,
  polynomials: Input,
  options: Options = {},
  ...rest: never[]
): Promise<Result & { readonly remainders: string[] }> {
  return answerAll([system, polynomials], checkOptions(options, rest), async (ring, [generators, dividends], run) => {
    const found = await ideal.normalForms(ring, generators, dividends, run);
    return { remainders: found.remainders.map((f) => ring.format(f)), ...certaintyOf(found) };
  });
}

function answerMembers(
  test: typeof ideal.contains,
  inputs: [Input, Input],
  options: Checked<Options>,
): Promise<Result & { readonly members: boolean[] }> {
  return answerAll(inputs, options, async (ring, [generators, candidates], run) => {
    const found = await test(ring, generators, candidates, run);
    return { members: found.members, ...certaintyOf(found) };
  });
}

/**
 * Whether each polynomial lies in the ideal of a system.
 * @throws InputError for bad input, and the signal's reason on an abort.
 * @example (await contains(['x^2', 'y'], ['x^2+x*y', 'x'])).members // [true, false]
 */
export async function contains(
  system: Input,
  polynomials: Input,
  options: Options = {},
  ...rest: never[]
): Promise<Result & { readonly members: boolean[] }> {
  return answerMembers(ideal.contains, [system, polynomials], checkOptions(options, rest));
}

/**
 * Whether each polynomial lies in the radical: whether it vanishes at all solutions, the complex ones too.
 * @throws as `contains` does.
 * @example (await radicalContains(['x^2', 'x*y'], ['x', 'y'])).members // [true, false]
 */
export async function radicalContains(
  system: Input,
  polynomials: Input,
  options: Options = {},
  ...rest: never[]
): Promise<Result & { readonly members: boolean[] }> {
  return answerMembers(ideal.radicalContains, [system, polynomials], checkOptions(options, rest));
}

/**
 * Whether two systems generate the same ideal.
 * @throws as `contains` does.
 * @example (await idealsEqual(['x+y', 'x-y'], ['x', 'y'])).equal // true
 */
export async function idealsEqual(
  first: Input,
  second: Input,
  options: Options = {},
  ...rest: never[]
): Promise<Result & { readonly equal: boolean }> {
  return answerAll([first, second], checkOptions(options, rest), async (ring, [a, b], run) => {
    const found = await ideal.idealsEqual(ring, a, b, run);
    return { equal: found.equal, ...certaintyOf(found) };
  });
}

/** Names given as a list, or between commas or spaces. */
export function variableNames(variables: string | readonly string[]): string[] {
  const texts: unknown[] = [variables].flat();
  if (!texts.every((text) => typeof text === 'string')) {
    throw new InputError('variables', "expected the variables to eliminate as the second argument, such as ['s', 't']");
  }
  return texts.flatMap((text) => text.match(/(?:\([^)]*\)|[^\s,;])+/g) ?? []);
}

/**
 * The consequences of a system that are free of some variables, in the ring of the others.
 * @throws as `reduce` does.
 * @example (await eliminate(['x=t^2', 'y=t^3'], 't')).basis // ['x^3-y^2']
 */
export async function eliminate(
  system: Input,
  variables: string | readonly string[],
  options: Options = {},
  ...rest: never[]
): Promise<IdealResult> {
  const { ring, ...result } = await answer(system, checkOptions(options, rest), async (read, run) => {
    const found = await ideal.eliminate(read.ring, read.polynomials, variableNames(variables), run);
    return { ...basisOf(found), ring: found.ring };
  });
  return { ...result, variables: [...ring.variables], order: ring.ordering.name };
}

/**
 * The intersection of two ideals.
 * @throws as `contains` does.
 * @example (await intersect(['x'], ['y'])).basis // ['x*y']
 */
export async function intersect(
  first: Input,
  second: Input,
  options: Options = {},
  ...rest: never[]
): Promise<IdealResult> {
  return answerAll([first, second], checkOptions(options, rest), async (ring, ideals, run) =>
    basisOf(await ideal.intersect(ring, ideals, run)),
  );
}

/**
 * The ideal quotient I : J.
 * @throws as `contains` does.
 * @example (await quotient(['x^3*y'], ['x'])).basis // ['x^2*y']
 */
export async function quotient(
  system: Input,
  divisor: Input,
  options: Options = {},
  ...rest: never[]
): Promise<IdealResult> {
  return answerAll([system, divisor], checkOptions(options, rest), async (ring, [a, b], run) =>
    basisOf(await ideal.quotient(ring, a, b, run)),
  );
}

/**
 * The saturation I : J^∞.
 * @throws as `contains` does.
 * @example (await saturate(['x^3*y'], ['x'])).basis // ['y']
 */
export async function saturate(
  system: Input,
  divisor: Input,
  options: Options = {},
  ...rest: never[]
): Promise<IdealResult> {
  return answerAll([system, divisor], checkOptions(options, rest), async (ring, [a, b], run) =>
    basisOf(await ideal.saturate(ring, a, b, run)),
  );
}

/** The numerator of a series, as a polynomial in t. */
export function seriesNumerator({ numerator }: HilbertSeries): string {
  const terms = numerator.toReversed();
  return joinTerms(
    terms.map(({ coefficient }) => `${coefficient}`),
    terms.map(({ degree }) => ['1', 't'][degree] ?? `t^${degree}`),
  );
}

/**
 * The Hilbert series, dimension and degree of the quotient by an ideal.
 * @throws as `contains` does.
 * @example (await hilbert(['x*y', 'z^2'])).numerator // 't^4-2*t^2+1'
 */
export async function hilbert(
  system: Input,
  options: Options & { readonly weights?: readonly number[] } = {},
  ...rest: never[]
): Promise<HilbertResult> {
  const checked = checkOptions(options, rest, ['weights']);
  return answer(system, checked, async ({ ring, polynomials }, run) => {
    const found = await ideal.hilbert(ring, polynomials, run, checked.weights);
    const numerator = seriesNumerator(found.series);
    const size = { dimension: found.dimension, degree: Number(found.degree) };
    return { numerator, weights: [...found.series.weights], ...size, ...certaintyOf(found) };
  });
}
