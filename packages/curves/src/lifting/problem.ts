import { imageOfBasis } from '@modlift/modstd';
import type { Image, Rejection } from '@modlift/modular';
import { type Rational, rational, reduceRational } from '@modlift/number-theory';
import { type Polynomial, packPolynomials } from '@modlift/polynomial';
import type { Ideal } from '../charts';
import type { CurveModulo } from '../modulo/curve';
import { Space } from '../modulo/space';
import type { Answer, Facts, Question } from '../modulo/stages';

/** A curve and a question about it, as plain data. The elements of a prime field are given as integers. */
export interface Problem extends Question<Rational> {
  readonly variableCount: number;
  readonly basis: Ideal<Rational>;
  readonly minors: Ideal<Rational>;
}

export const DIVIDES_DENOMINATOR: Rejection = { type: 1, reason: 'it divides a denominator of the curve' };

/** Polynomials over Q or a prime field, with rational coefficients. */
export function asRational<T>(polynomials: Ideal<T>): Ideal<Rational> {
  const convert = (value: unknown): Rational =>
    typeof value === 'number' ? rational(BigInt(value)) : (value as Rational);
  return polynomials.map((f) =>
    f.map(({ coefficient, monomial }) => ({ coefficient: convert(coefficient), monomial })),
  );
}

/** Ideals modulo a prime, or undefined if it divides a denominator. */
export function reduceIdeals(ideals: readonly Ideal<Rational>[], prime: number): Ideal[] | undefined {
  let isDefined = true;
  const reduce = (f: Polynomial<Rational>): Polynomial<number> =>
    f.flatMap(({ coefficient, monomial }) => {
      const residue = reduceRational(coefficient, prime);
      isDefined &&= residue !== undefined;
      return residue ? [{ coefficient: residue, monomial }] : [];
    });
  const reduced = ideals.map((ideal) => ideal.map(reduce));
  return isDefined ? reduced : undefined;
}

/** The basis is monic, so it stays a Gröbner basis, and the curve modulo the prime is a flat limit. */
export function reduceProblem(
  problem: Problem,
  prime: number,
  poll: () => void,
): { curve: CurveModulo; question: Question } | undefined {
  const { goal, regions, split } = problem;
  const reduced = reduceIdeals([problem.basis, problem.minors, ...regions.map(({ support }) => support)], prime);
  if (!reduced) return undefined;
  const [basis, minors, ...supports] = reduced;
  return {
    curve: { space: new Space(prime, problem.variableCount, poll), basis, minors },
    question: { goal, split, regions: regions.map(({ chart }, index) => ({ chart, support: supports[index] })) },
  };
}

/** The vote is on the facts and the leading monomials. */
export function imageOf({ basis, facts }: Answer): Image {
  const image = imageOfBasis(packPolynomials(basis, basis[0]?.[0].monomial.length ?? 0));
  return { ...image, signature: `${JSON.stringify(facts)}\n${image.signature}` };
}

export function factsOf({ signature }: Pick<Image, 'signature'>): Facts {
  return JSON.parse(signature.split('\n')[0]);
}
