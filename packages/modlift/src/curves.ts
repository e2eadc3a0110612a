import * as curves from '@modlift/curves';
import type { Input } from '@modlift/formats';
import { formatEach } from './groebner';
import { certaintyOf, type IdealResult } from './ideals';
import { checkOptions, type Options } from './options';
import { answer, type Result } from './session';

const FOR_CURVES = { refusesNumberFields: true };

export interface SingularLocusResult extends IdealResult {
  /** The number of singular points over the algebraic closure. */
  readonly count: number;
  /** Whether the input was read as a projective curve, being homogeneous of dimension 2. */
  readonly projective: boolean;
}

export interface NormalizeOptions extends Options {
  /** Also give the minimal local contributions. */
  readonly local?: boolean;
}

export interface NormalizeResult extends Result {
  /** The normalization is U/d. This is the reduced basis of U, which contains d and the curve's ideal. */
  readonly numerator: string[];
  readonly denominator: string;
  /** The dimension of the normalization modulo the curve's ring. */
  readonly delta: number;
  /** With `local`: for each prime of the singular locus, the least ring that is normal there, over the same d. */
  readonly contributions?: { readonly prime: string[]; readonly numerator: string[]; readonly delta: number }[];
}

export interface AdjointOptions extends Options, curves.AdjointChoices {}

export interface AdjointResult extends IdealResult {
  /** The geometric genus. */
  readonly genus: number;
  /** The arithmetic genus less the geometric one. */
  readonly delta: number;
}

/**
 * The ideal of the singular points of a curve: the radical of its Jacobian ideal.
 * @throws InputError for bad input, also if it is no curve or has a multiple component, and the signal's reason.
 * @example (await singularLocus('y^2 = x^3')).basis // ['y', 'x']
 */
export async function singularLocus(
  curve: Input,
  options: Options = {},
  ...rest: never[]
): Promise<SingularLocusResult> {
  return answer(curve, { ...checkOptions(options, rest), ...FOR_CURVES }, async ({ ring, polynomials }, run) => {
    const found = await curves.singularLocus(ring, polynomials, run);
    return { basis: [...formatEach(found)], count: found.count, projective: found.projective, ...certaintyOf(found) };
  });
}

/**
 * The Jacobian ideal of a curve: its equations and the minors whose size is its codimension.
 * @throws InputError for bad input, also if it is no curve, and the signal's reason on an abort.
 * @example (await jacobianIdeal('y^2 = x^3')).basis // ['y', 'x^2']
 */
export async function jacobianIdeal(curve: Input, options: Options = {}, ...rest: never[]): Promise<IdealResult> {
  return answer(curve, { ...checkOptions(options, rest), ...FOR_CURVES }, async ({ ring, polynomials }, run) => {
    const found = await curves.jacobianIdeal(ring, polynomials, run);
    return { basis: [...formatEach(found)], ...certaintyOf(found) };
  });
}

/**
 * The normalization of an affine curve, as an ideal over a denominator.
 * @throws InputError for bad input, also if it is no curve, not reduced or reducible, and the signal's reason.
 * @example (await normalize('y^2 = x^3')).numerator // ['y', 'x^2']
 */
export async function normalize(
  curve: Input,
  options: NormalizeOptions = {},
  ...rest: never[]
): Promise<NormalizeResult> {
  const checked = checkOptions(options, rest, ['local']);
  return answer(curve, { ...checked, ...FOR_CURVES }, async ({ ring, polynomials }, run) => {
    const found = await curves.normalize(ring, polynomials, run, checked);
    return { ...describeNormalization(found, ring.format(found.denominator)), ...certaintyOf(found) };
  });
}

/** A normalization as text. */
export function describeNormalization(
  { numerator, delta, contributions }: curves.Normalization<unknown>,
  denominator: string,
): Omit<NormalizeResult, keyof Result> {
  const local = contributions?.map(({ prime, numerator, delta }) => ({
    prime: [...formatEach(prime)],
    numerator: [...formatEach(numerator)],
    delta,
  }));
  return { numerator: [...formatEach(numerator)], denominator, delta, ...(local && { contributions: local }) };
}

/**
 * The Gorenstein adjoint ideal and the genus of a projective curve. An affine curve stands for its closure, and the
 * result then has one more variable, the last.
 * @throws as `normalize` does.
 * @example (await adjoint('y^2*z = x^3')).basis // ['y', 'x']
 */
export async function adjoint(curve: Input, options: AdjointOptions = {}, ...rest: never[]): Promise<AdjointResult> {
  const checked = checkOptions(options, rest, ['method', 'degree']);
  const { ring, ...result } = await answer(curve, { ...checked, ...FOR_CURVES }, async (read, run) => {
    const found = await curves.adjoint(read.ring, read.polynomials, run, checked);
    const { ring, genus, delta } = found;
    return { basis: [...formatEach(found)], genus, delta, ring, ...certaintyOf(found) };
  });
  return { ...result, variables: [...ring.variables], order: ring.ordering.name };
}
