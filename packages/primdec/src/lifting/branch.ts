import { productsModulo } from '@modlift/fglm/internal';
import { type Context, once } from '@modlift/modstd/internal';
import { gcd, lcm, type Rational } from '@modlift/number-theory';
import type { Coefficients, UnivariateRing } from '@modlift/univariate';
import type { IntegerPolynomial } from '@modlift/univariate-q';
import { type Algebra, univariateRingAt } from '../modulo/algebra';
import { shapeAlgebra, shapeSupport } from '../modulo/shape';

/**
 * Solutions of one multiplicity, one for each root t of the eliminant. Variable j is numerators[j]/denominator
 * there (Rouillier 1999). Coefficients are integers, the constant one first.
 */
export interface Branch {
  /** Primitive and square-free, with a positive leading coefficient. */
  readonly eliminant: IntegerPolynomial;
  /** The eliminant's derivative times a positive integer. */
  readonly denominator: IntegerPolynomial;
  readonly numerators: readonly IntegerPolynomial[];
  readonly multiplicity: number;
}

export function degreeOf({ eliminant }: Pick<Branch, 'eliminant'>): number {
  return eliminant.length - 1;
}

/** The integer by which the denominator exceeds the eliminant's derivative. */
export function scaleOf({ eliminant, denominator }: Branch): bigint {
  const degree = eliminant.length - 1;
  return denominator[degree - 1] / (BigInt(degree) * eliminant[degree]);
}

/** The branch with the coordinates numerators/(scale·eliminant′), in lowest terms. */
export function branchOf(
  eliminant: IntegerPolynomial,
  scale: bigint,
  numerators: readonly IntegerPolynomial[],
  multiplicity: number,
): Branch {
  const common = numerators.flat().reduce((sofar, c) => (c % sofar === 0n ? sofar : gcd(sofar, c)), scale);
  return {
    eliminant,
    denominator: eliminant.slice(1).map((c, i) => c * BigInt(i + 1) * (scale / common)),
    numerators: numerators.map((g) => g.slice(0, g.findLastIndex(Boolean) + 1).map((c) => c / common)),
    multiplicity,
  };
}

/** From the numerators over the derivative of eliminant/divisor. */
export function liftedBranch(
  eliminant: IntegerPolynomial,
  divisor: bigint,
  numerators: readonly (readonly Rational[])[],
  multiplicity: number,
): Branch {
  const common = numerators
    .flat()
    .reduce((sofar, { denominator }) => (sofar % denominator === 0n ? sofar : lcm(sofar, denominator)), divisor);
  const integers = numerators.map((g) => g.map((c) => c.numerator * (common / c.denominator)));
  return branchOf(eliminant, common / divisor, integers, multiplicity);
}

/** The same residues modulo each divisor of the modulus. One long division is much cheaper than one for each prime. */
export function shrink(branch: Branch, modulus: bigint): Branch {
  const reduce = (f: IntegerPolynomial): IntegerPolynomial => f.map((c) => c % modulus);
  const { eliminant, denominator, numerators } = branch;
  return {
    ...branch,
    eliminant: reduce(eliminant),
    denominator: reduce(denominator),
    numerators: numerators.map(reduce),
  };
}

/** The monic image of a polynomial, unless the prime divides its leading coefficient. */
export function monicImage(ring: UnivariateRing<number>, f: IntegerPolynomial): Coefficients<number> | undefined {
  const image = ring.from(f);
  return image.length === f.length ? ring.monic(image) : undefined;
}

/** The polynomials factor·numerator/denominator modulo f, or undefined if the denominator has no inverse. */
export function quotientsModulo(
  ring: UnivariateRing<number>,
  numerators: readonly ArrayLike<number>[],
  denominator: Coefficients<number>,
  f: Coefficients<number>,
  factor: Coefficients<number> = [1],
): Uint32Array[] | undefined {
  const inverse = ring.invertModulo(denominator, f);
  if (!inverse) return undefined;
  return productsModulo(ring, numerators, ring.divide(ring.multiply(inverse, factor), f).remainder, f);
}

const shapeOf = once((branch: Branch) => shapeSupport(branch.numerators.length, degreeOf(branch)));

/**
 * The branch modulo a prime, as an algebra in its variables and t, or undefined if the prime is bad for the branch.
 * All primes of one branch share the work on monomials.
 */
export function algebraOfBranch(at: Context, branch: Branch): Algebra<number> | undefined {
  const ring = univariateRingAt<number>(at);
  const f = monicImage(ring, branch.eliminant);
  const images = branch.numerators.map((g) => ring.from(g));
  const coordinates = f && quotientsModulo(ring, images, ring.from(branch.denominator), f);
  return (
    coordinates &&
    shapeAlgebra(
      at,
      f,
      coordinates.map((h) => Array.from(h)),
      shapeOf(branch),
    )
  );
}
