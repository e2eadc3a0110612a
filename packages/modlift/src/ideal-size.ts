// The dimension and the degree that are reported with a basis.
import { basisIn } from '@modlift/domains/internal';
import type { System } from '@modlift/formats';
import type { Basis } from '@modlift/modstd';
import { bezoutNumber } from '@modlift/modstd/internal';
import type { Run } from '@modlift/modular';
import { type Rational, reduceRational } from '@modlift/number-theory';
import {
  dimensionAndDegree,
  evaluate,
  type Field,
  isHomogeneous,
  type Monomial,
  type Ordering,
  type Polynomial,
  PolynomialRing,
  primeField,
  type RationalFunction,
  totalDegree,
} from '@modlift/polynomial';
import { parameterNamesOf } from '@modlift/polynomial/internal';

interface Size {
  readonly dimension: number;
  readonly degree: bigint;
}

/** A linear section is dense. It is quick to solve up to this Bézout number, and this degree of a generator. */
const FEW_POINTS = 512;
const LOW_DEGREE = 8;

/**
 * In positive dimension the leading ideal has the ideal's degree, or multiplicity, only if the ordering compares
 * degrees first. A mixed ordering has no other degree to offer.
 */
function showsDegree({ kind, matrix }: Ordering): boolean {
  return kind === 'mixed' || matrix[0].every((weight) => weight !== 0 && weight === matrix[0][0]);
}

function hasSmallSections({ ring, polynomials }: System, dimension: number): boolean {
  const isLow = polynomials.every((f) => totalDegree(f) <= LOW_DEGREE);
  const bezout = bezoutNumber(polynomials, ring.variables.length - dimension);
  return ring.ordering.kind === 'global' && isLow && bezout <= FEW_POINTS;
}

function randomHyperplane(ring: PolynomialRing<number>, { random }: Run): Polynomial<number> {
  const terms = [...ring.variables, undefined].map((own) => ({
    coefficient: random.uint32() % ring.field.characteristic,
    monomial: ring.variables.map((variable) => Number(variable === own)),
  }));
  return ring.fromTerms(terms);
}

/** A map from Q, or from Q(t) at a random point, to F_p. It gives 0 where it is not defined. */
function reduction(field: Field<unknown>, target: Field<number>, { random }: Run): (value: unknown) => number {
  const prime = target.characteristic;
  const reduce = (value: unknown): number => reduceRational(value as Rational, prime) ?? 0;
  if (!field.parameters) return reduce;
  const ring = new PolynomialRing(target, parameterNamesOf(field));
  const point = ring.variables.map(() => random.uint32() % prime);
  const atPoint = (f: Polynomial<unknown>): number => {
    const image = f.map(({ coefficient, monomial }) => ({ coefficient: reduce(coefficient), monomial }));
    return image.some(({ coefficient }) => coefficient === 0) ? 0 : evaluate(ring, image, point);
  };
  return (value) => {
    const { numerator, denominator } = value as RationalFunction<unknown>;
    const below = atPoint(denominator);
    return below === 0 ? 0 : target.divide(atPoint(numerator), below);
  };
}

/**
 * The degree of a system over Q or Q(t), from its image modulo a prime. Undefined if that shows itself to be bad. The degree is
 * also the number of points, with multiplicity, on as many generic hyperplanes as the dimension.
 */
async function degreeModulo(
  system: System,
  graded: string,
  dimension: number,
  prime: number,
  run: Run,
): Promise<bigint | undefined> {
  const ring = new PolynomialRing(primeField(prime), system.ring.variables, graded);
  const reduce = reduction(system.ring.field, ring.field, run);
  const images = system.polynomials.map((f) =>
    f.map(({ coefficient, monomial }) => ({ coefficient: reduce(coefficient), monomial })),
  );
  if (images.some((f) => f.some(({ coefficient }) => coefficient === 0))) return undefined;
  const cuts = hasSmallSections(system, dimension) ? dimension : 0;
  const hyperplanes = Array.from({ length: cuts }, () => randomHyperplane(ring, run));
  const { leadingMonomials } = await basisIn(ring, [...hyperplanes, ...images], run);
  const found = dimensionAndDegree(leadingMonomials, ring.variables.length);
  return found.dimension === dimension - cuts ? found.degree : undefined;
}

/** The degree on which two primes agree, as a lift and its test would. */
async function probableDegree(
  system: System,
  graded: string,
  dimension: number,
  run: Run,
): Promise<bigint | undefined> {
  const quiet = run.with({ onProgress: undefined });
  const primes = [run.nextPrime(), run.nextTestPrime()];
  const [first, second] = await run.map(primes, (prime) => degreeModulo(system, graded, dimension, prime, quiet));
  return first === second ? first : undefined;
}

/** The dimension and the degree of a system's ideal, as certain as its basis is. */
export async function sizeOf(system: System, basis: Basis<unknown>, run: Run): Promise<Size> {
  const { ring, polynomials } = system;
  const { field, variables, ordering } = ring;
  const of = (leads: readonly Monomial[]): Size => dimensionAndDegree(leads, variables.length);
  const own = of(basis.leadingMonomials);
  if (own.dimension <= 0 || showsDegree(ordering) || polynomials.every((f) => isHomogeneous(f))) return own;
  if (basis.gradedLeads) return of(basis.gradedLeads);
  const graded = ordering.kind === 'global' ? 'dp' : 'ds';
  const hasImages = field.characteristic === 0 && !field.generator;
  const degree = hasImages && !run.prove ? await probableDegree(system, graded, own.dimension, run) : undefined;
  if (degree !== undefined) return { dimension: own.dimension, degree };
  return of((await basisIn(new PolynomialRing(field, variables, graded), polynomials, run)).leadingMonomials);
}
