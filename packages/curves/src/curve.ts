import { saturate } from '@modlift/ideal';
import { minorsTask } from '@modlift/ideal/internal';
import { modStd } from '@modlift/modstd';
import type { Run } from '@modlift/modular';
import { dimensionAndDegree, InputError, isHomogeneous, PolynomialRing } from '@modlift/polynomial';
import { isNumberField, modulusOf } from '@modlift/polynomial/internal';
import { chartRing, extend, type Ideal, leadsOf, restrict } from './charts';
import { integerMultiple } from './exact';
import { degreeOf } from './hilbert-function';

/** A projective scheme of dimension one: the input, or the closure of an affine input, which is then its last chart. */
export interface Curve<T> {
  /** In grevlex. */
  readonly ring: PolynomialRing<T>;
  /** The reduced basis of its homogeneous ideal. */
  readonly basis: Ideal<T>;
  /** The input's generators, as forms. The forms of an affine curve may have further zeros at infinity. */
  readonly equations: Ideal<T>;
  readonly isAffine: boolean;
}

/** A curve with forms of its Jacobian ideal. The first is the denominator d. */
export interface Marked<T> extends Curve<T> {
  readonly minors: Ideal<T>;
}

const LARGEST_DEGREE = 1000;

function checkRing<T>({ field, ordering }: PolynomialRing<T>): void {
  if (isNumberField(field)) throw new InputError('unsupported', 'curves over number fields are not supported');
  if (field.parameters) {
    throw new InputError('unsupported', 'curves with parameters are not supported: give each parameter a value');
  }
  if (ordering.kind !== 'global') {
    throw new InputError(
      'ordering',
      `expected a global ordering such as dp, got the ${ordering.kind} ordering ${ordering.name}`,
    );
  }
}

function refuseDimension(dimension: number, space: string, advice = ''): never {
  const what = dimension < 0 ? 'it is empty' : `it has dimension ${dimension}`;
  throw new InputError('not-a-curve', `the input is not a curve: in ${space} space ${what}${advice}`);
}

function newVariable(taken: readonly string[]): string {
  let name = ['z', 'w', 'h'].find((letter) => !taken.includes(letter)) ?? 'h0';
  while (taken.includes(name)) name += '0';
  return name;
}

/**
 * Takes generators for a curve. If `projective` ones are allowed, a homogeneous ideal stands for one.
 * @throws InputError if they define no curve, or the ring is not supported.
 */
export async function curveOf<T>(
  given: PolynomialRing<T>,
  generators: Ideal<T>,
  projective: 'never' | 'if a curve' | 'if homogeneous',
  run: Run,
): Promise<Curve<T>> {
  checkRing(given);
  const { field, variables } = given;
  const ring = new PolynomialRing(field, variables);
  const equations = generators.filter((f) => f.length > 0).map((f) => ring.monic(ring.fromTerms(f)));
  const basis = equations.length < 2 ? equations : (await modStd(ring, equations, run)).polynomials();
  const { dimension, degree } = dimensionAndDegree(leadsOf(basis), variables.length);
  const isCone = basis.every((f) => isHomogeneous(f));
  const isProjective =
    isCone && (dimension === 2 ? projective !== 'never' : projective === 'if homogeneous' && variables.length > 2);
  if (isProjective && dimension !== 2) refuseDimension(dimension - 1, 'projective');
  if (!isProjective && dimension !== 1) {
    const advice = isCone
      ? '. For a chart of the projective curve, set one variable to 1'
      : ', and it is not homogeneous';
    refuseDimension(dimension, 'affine', dimension === 2 && (isCone || projective !== 'never') ? advice : '');
  }
  if (degree > LARGEST_DEGREE) {
    throw new InputError('limit', `the curve has degree ${degree}, and the limit is ${LARGEST_DEGREE}`);
  }
  if (isProjective) {
    return { ring, basis, equations: equations.every((f) => isHomogeneous(f)) ? equations : basis, isAffine: false };
  }
  const larger = new PolynomialRing(field, [...variables, newVariable(variables)]);
  const close = (polynomials: Ideal<T>): Ideal<T> => extend(larger, variables.length, polynomials);
  return { ring: larger, basis: close(basis), equations: close(equations), isAffine: true };
}

/** The whole projective curve, for an affine one. */
export function closureOf<T>(curve: Curve<T>): Curve<T> {
  return curve.isAffine ? { ...curve, equations: curve.basis, isAffine: false } : curve;
}

/** The same projective curve by its saturated ideal, modulo which no minor can vanish on it and yet be nonzero. */
export async function saturationOf<T>(curve: Curve<T>, run: Run): Promise<Curve<T>> {
  const { ring, basis, equations } = curve;
  const isCompleteIntersection = equations.length === ring.variables.length - 2;
  if (isCompleteIntersection || leadsOf(basis).every((lead) => lead.at(-1) === 0)) return curve;
  const variables = ring.variables.map((name) => ring.variable(name));
  return { ...curve, basis: (await saturate(ring, basis, variables, run)).polynomials() };
}

export function degreeOfCurve<T>({ ring, basis }: Curve<T>): number {
  return degreeOf(leadsOf(basis), ring.variables.length);
}

/** The rows of the Jacobian matrix are the gradients of these. */
export function fewestEquations<T>({ basis, equations }: Curve<T>): Ideal<T> {
  return equations.length < basis.length ? equations : basis;
}

/**
 * Adds some or all minors of the Jacobian matrix, the least first. The minors of an affine curve serve its own chart only.
 * All are nonzero normal forms `modulo` a basis, by default the curve's.
 */
export async function withMinors<T>(
  curve: Curve<T>,
  { all, modulo = curve.basis }: { readonly all: boolean; readonly modulo?: Ideal<T> },
  run: Run,
): Promise<Marked<T>> {
  const { ring, isAffine } = curve;
  const last = ring.variables.length - 1;
  const jacobian = {
    modulus: modulusOf(ring.field),
    variableCount: last + 1,
    basis: modulo,
    equations: fewestEquations(curve).map((f) => integerMultiple(ring, f)),
    size: last - 1,
    columnCount: isAffine ? last : last + 1,
  };
  const found = (await run.execute('minors', minorsTask, jacobian, { all })) as Ideal<T>;
  const minors = isAffine ? extend(ring, last, restrict(chartRing(ring, last), last, found)) : found;
  return { ...curve, minors: minors.toSorted(([a], [b]) => ring.ordering.compare(a.monomial, b.monomial)) };
}
