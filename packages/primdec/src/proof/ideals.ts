import { findNonzeroRemainder, type LazyPolynomials, modStd } from '@modlift/modstd';
import { isReduced } from '@modlift/modstd/internal';
import type { Run } from '@modlift/modular';
import { type Rational, rational } from '@modlift/number-theory';
import { dimensionAndDegree, type Monomial, type Polynomial, type PolynomialRing } from '@modlift/polynomial';
import { splitContent } from '@modlift/univariate-q';
import { type Branch, degreeOf } from '../lifting/branch';
import { allHold, vanishOn } from './vanishing';

type Ring = PolynomialRing<Rational>;
type Polynomials = readonly Polynomial<Rational>[];

/** The number of standard monomials of a lifted basis, or undefined if it is not reduced or they are infinitely many. */
function staircaseSize(ring: Ring, basis: Polynomials, leads: readonly Monomial[]): number | undefined {
  if (!isReduced(ring, basis, leads)) return undefined;
  const { dimension, degree } = dimensionAndDegree(leads, ring.variables.length);
  return dimension > 0 ? undefined : Number(degree);
}

/**
 * Whether a candidate is the reduced basis of the ideal of the points of some irreducible branches, which must all be
 * distinct. That holds if the candidate is reduced, vanishes there, and leaves no more standard monomials than there are points.
 */
export async function isIdealOf(
  branches: readonly Branch[],
  ring: Ring,
  candidate: LazyPolynomials<Rational>,
  run: Run,
): Promise<boolean> {
  const basis = candidate.polynomials();
  const points = branches.reduce((sum, branch) => sum + degreeOf(branch), 0);
  if (staircaseSize(ring, basis, candidate.leadingMonomials) !== points) return false;
  return allHold(run, branches, (branch) => vanishOn(branch, basis, run));
}

function integerSquare(ring: Ring, f: Polynomial<Rational>): Polynomial<Rational> {
  const { primitive } = splitContent(f.map(({ coefficient }) => coefficient));
  const cleared = f.map(({ monomial }, term) => ({ coefficient: rational(primitive[term]), monomial }));
  return ring.multiply(cleared, cleared);
}

/**
 * The reduced basis of an ideal of the given degree that provably contains the generators and is primary to a maximal ideal, or
 * undefined if none is found. Each step squares the basis before it, so it gains no solution, and adds the generators.
 */
export async function primaryAbove(
  ring: Ring,
  generators: Polynomials,
  prime: Polynomials,
  wanted: number,
  run: Run,
): Promise<LazyPolynomials<Rational> | undefined> {
  let [basis, reached] = [prime, 0];
  for (;;) {
    const dividends = [...generators, ...basis.map((f) => integerSquare(ring, f))];
    const lifted = await modStd(ring, dividends, run.with({ prove: false }));
    basis = lifted.polynomials();
    const degree = staircaseSize(ring, basis, lifted.leadingMonomials) ?? 0;
    if (degree <= reached || degree > wanted) return undefined;
    if (await findNonzeroRemainder(ring, { basis, dividends, pairs: degree === wanted }, run)) return undefined;
    if (degree === wanted) return lifted;
    reached = degree;
  }
}
