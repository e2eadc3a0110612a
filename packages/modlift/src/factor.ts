import type { Input, System } from '@modlift/formats';
import type { Run } from '@modlift/modular';
import { type Rational, rational } from '@modlift/number-theory';
import { InputError, type Polynomial, PolynomialRing, totalDegree } from '@modlift/polynomial';
import { isNumberField, modulusOf } from '@modlift/polynomial/internal';
import type { DegreeLimit } from '@modlift/primdec';
import { degreeLimitOf } from '@modlift/primdec/internal';
import { factorOverNumberField } from './factor-number-field';
import { factorTask } from './factor-task';
import { checkOptions, type Options } from './options';
import { answer, type Result } from './session';

export interface FactorResult extends Result {
  /** The constant by which the product of the factors' powers is multiplied. */
  readonly content: string;
  /** Irreducible, by increasing degree. Monic over finite fields and Q(α); over Q with coprime integers, the leading one positive. */
  readonly factors: { readonly factor: string; readonly multiplicity: number }[];
}

/** The one polynomial of a system, and the one variable that occurs in it, or −1 for a constant. */
function onlyPolynomial({ ring, polynomials }: System): { f: Polynomial<unknown>; variable: number } {
  if (polynomials.length !== 1) throw new InputError('count', `expected one polynomial, got ${polynomials.length}`);
  const [f] = polynomials;
  if (f.length === 0) throw new InputError('unsupported', 'the zero polynomial has no factorization');
  const occurring = ring.variables.filter((_, index) => f.some(({ monomial }) => monomial[index] > 0));
  if (occurring.length > 1) {
    const names = occurring.slice(0, 5).join(', ') + (occurring.length > 5 ? ', …' : '');
    throw new InputError('unsupported', `factoring needs a polynomial in one variable, got one in ${names}`);
  }
  return { f, variable: ring.variables.indexOf(occurring[0]) };
}

type AlgebraicNumber = readonly Rational[];

interface Factorization<T> {
  readonly content: T;
  readonly factors: readonly { readonly factor: Polynomial<T>; readonly multiplicity: number }[];
}

async function overGroundField<T>(
  ring: PolynomialRing<T>,
  f: Polynomial<T>,
  limit: DegreeLimit,
  run: Run,
): Promise<Factorization<T>> {
  const { field } = ring;
  const coefficients = new Array(totalDegree(f) + 1).fill(field.zero);
  for (const { coefficient, monomial } of f) coefficients[monomial[0]] = coefficient;
  const given = { modulus: modulusOf(field), coefficients };
  const { content, factors } = await run.execute('factor', factorTask, given, degreeLimitOf(limit));
  const termOf = (coefficient: number | bigint, power: number): Polynomial<T>[number] => ({
    coefficient: (given.modulus ? coefficient : rational(BigInt(coefficient), 1n)) as T,
    monomial: [power],
  });
  return {
    content: content as T,
    factors: factors.map(({ factor, multiplicity }) => ({
      factor: factor.flatMap((c, power) => (c ? termOf(c, power) : [])).reverse(),
      multiplicity,
    })),
  };
}

async function overNumberField(
  ring: PolynomialRing<AlgebraicNumber>,
  f: Polynomial<AlgebraicNumber>,
  limit: DegreeLimit,
  run: Run,
): Promise<Factorization<AlgebraicNumber>> {
  return {
    content: f[0].coefficient,
    factors: await factorOverNumberField(ring, ring.monic(f), degreeLimitOf(limit), run),
  };
}

/** The work of `factor`. */
export async function factorSystem(
  system: System,
  run: Run,
  limit: DegreeLimit,
): Promise<Pick<FactorResult, 'content' | 'factors' | 'certainty'>> {
  const { field, variables } = system.ring;
  const { f, variable } = onlyPolynomial(system);
  // A constant gets any variable that cannot be the generator's name.
  const ring = new PolynomialRing(field, [variables[variable] ?? '?']);
  const univariate = ring.fromTerms(f.map((term) => ({ ...term, monomial: [term.monomial[variable] ?? 0] })));
  run.onProgress?.({ type: 'stage', stage: 'factor' });
  const factorize = (isNumberField(field) ? overNumberField : overGroundField) as typeof overGroundField;
  const { content, factors } = await factorize(ring, univariate, limit, run);
  return {
    content: field.format(content),
    factors: factors.map(({ factor, multiplicity }) => ({ factor: ring.format(factor), multiplicity })),
    certainty: 'proved',
  };
}

/**
 * The irreducible factors of a polynomial in one variable, over Q, Q(α) or a finite field. The factors are always proved.
 * `maxDegree` limits the degree of each square-free part, and over Q(α) the polynomial's degree times that of α.
 * @throws InputError for any other input or for zero, and the signal's reason on an abort.
 * @example (await factor('x^3-x^2')).factors // [{ factor: 'x-1', multiplicity: 1 }, { factor: 'x', multiplicity: 2 }]
 */
export async function factor(
  polynomial: Input,
  options: Options & DegreeLimit = {},
  ...rest: never[]
): Promise<FactorResult> {
  const checked = checkOptions(options, rest, ['maxDegree']);
  return answer(polynomial, checked, (system, run) => factorSystem(system, run, checked));
}
