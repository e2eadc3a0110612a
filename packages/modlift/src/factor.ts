import type { Input, System } from '@modlift/formats';
import type { Run } from '@modlift/modular';
import { rational } from '@modlift/number-theory';
import { InputError, type Polynomial } from '@modlift/polynomial';
import type { DegreeLimit } from '@modlift/primdec';
import { degreeLimitOf } from '@modlift/primdec/internal';
import { factorTask } from './factor-task';
import { checkOptions, type Options } from './options';
import { answer, type Result } from './session';

export interface FactorResult extends Result {
  /** The constant by which the product of the factors' powers is multiplied. */
  readonly content: string;
  /** Irreducible, by increasing degree. Monic over F_p; over Q with coprime integers, the leading one positive. */
  readonly factors: { readonly factor: string; readonly multiplicity: number }[];
}

/** The one polynomial of a system, and the one variable that occurs in it, or −1 for a constant. */
function onlyPolynomial({ ring, polynomials }: System): { f: Polynomial<unknown>; variable: number } {
  if (ring.field.generator) throw new InputError('unsupported', 'factoring needs Q or F_p, not a number field');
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

/** The work of `factor`. */
export async function factorSystem(
  system: System,
  run: Run,
  limit: DegreeLimit,
): Promise<Pick<FactorResult, 'content' | 'factors' | 'certainty'>> {
  const { ring } = system;
  const { field } = ring;
  const { f, variable } = onlyPolynomial(system);
  const degree = f.reduce((most, { monomial }) => Math.max(most, monomial[variable] ?? 0), 0);
  const coefficients = new Array(degree + 1).fill(field.zero);
  for (const { coefficient, monomial } of f) coefficients[monomial[variable] ?? 0] = coefficient;

  run.onProgress?.({ type: 'stage', stage: 'factor' });
  const { characteristic } = field;
  const { content, factors } = await run.execute(
    'factor',
    factorTask,
    { characteristic, coefficients },
    degreeLimitOf(limit),
  );
  const termOf = (coefficient: number | bigint, power: number): Polynomial<unknown>[number] => ({
    coefficient: field.fromRational(rational(BigInt(coefficient), 1n)),
    monomial: ring.variables.map((_, index) => (index === variable ? power : 0)),
  });
  return {
    content: field.format(field.fromRational(content)),
    factors: factors.map(({ factor, multiplicity }) => ({
      factor: ring.format(factor.flatMap((c, power) => (c ? termOf(c, power) : [])).reverse()),
      multiplicity,
    })),
    certainty: 'proved',
  };
}

/**
 * The irreducible factors of a polynomial in one variable, over Q or F_p. They are always proved.
 * `maxDegree` limits the degree of each square-free part.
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
