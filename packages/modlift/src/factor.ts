import type { Input, System } from '@modlift/formats';
import type { Run } from '@modlift/modular';
import { type Rational, rational } from '@modlift/number-theory';
import { InputError, type Polynomial, PolynomialRing, totalDegree } from '@modlift/polynomial';
import { isNumberField, modulusOf } from '@modlift/polynomial/internal';
import type { DegreeLimit } from '@modlift/primdec';
import { degreeLimitOf } from '@modlift/primdec/internal';
import { factorTask } from './factor-task';
import { checkOptions, type Options } from './options';
import { answer, type Result } from './session';

export interface FactorResult extends Result {
  /** The constant by which the product of the factors' powers is multiplied. */
  readonly content: string;
  /**
   * Irreducible, by increasing degree. Monic over finite fields and Q(α); over Q with coprime integers, the leading one
   * positive; with parameters, the coefficients are coprime polynomials in them.
   */
  readonly factors: { readonly factor: string; readonly multiplicity: number }[];
}

function onlyPolynomial({ polynomials }: System): Polynomial<unknown> {
  if (polynomials.length !== 1) throw new InputError('count', `expected one polynomial, got ${polynomials.length}`);
  const [f] = polynomials;
  if (f.length === 0) throw new InputError('unsupported', 'the zero polynomial has no factorization');
  return f;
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
  const { factorOverNumberField } = await import('./factor-number-field');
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
  const f = onlyPolynomial(system);
  const [variable, second] = [...variables.keys()].filter((index) => f.some(({ monomial }) => monomial[index] > 0));
  run.onProgress?.({ type: 'stage', stage: 'factor' });
  if (second !== undefined || field.parameters) {
    const { factorInSeveralVariables } = await import('./factor-multivariate');
    return { ...(await factorInSeveralVariables(system.ring, f, degreeLimitOf(limit), run)), certainty: 'proved' };
  }
  // A constant gets any variable that cannot be the generator's name.
  const ring = new PolynomialRing(field, [variables[variable] ?? '?']);
  const univariate = ring.fromTerms(f.map((term) => ({ ...term, monomial: [term.monomial[variable] ?? 0] })));
  const factorize = (isNumberField(field) ? overNumberField : overGroundField) as typeof overGroundField;
  const { content, factors } = await factorize(ring, univariate, limit, run);
  return {
    content: field.format(content),
    factors: factors.map(({ factor, multiplicity }) => ({ factor: ring.format(factor), multiplicity })),
    certainty: 'proved',
  };
}

/**
 * The irreducible factors of a polynomial over Q, Q(α) or a finite field, or with parameters. They are always proved.
 * `maxDegree` limits the degree in one variable of each square-free part, and over Q(α) the degree times that of α.
 * @throws InputError for several polynomials or for zero, and the signal's reason on an abort.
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
