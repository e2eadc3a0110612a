import { scalarsOf } from '@modlift/domains/internal';
import type { Run, Task } from '@modlift/modular';
import { functionField } from '@modlift/multivariate';
import { factorWithin } from '@modlift/multivariate/internal';
import type { Rational } from '@modlift/number-theory';
import type { Modulus } from '@modlift/number-theory/internal';
import {
  type Field,
  finiteField,
  numberField,
  type Polynomial,
  PolynomialRing,
  primeField,
  rationals,
} from '@modlift/polynomial';
import { isFunctionField, isNumberField, modulusOf, parameterNamesOf } from '@modlift/polynomial/internal';
import type { DegreeLimit } from '@modlift/primdec';
import { checkDegree } from '@modlift/primdec/internal';

/** A polynomial with its ring, as plain data. Threads copy flat lists far faster than many small objects. */
interface PlainPolynomial {
  readonly modulus: Modulus | undefined;
  /** Only in characteristic 0. */
  readonly minimalPolynomial: readonly Rational[] | undefined;
  readonly generator: string | undefined;
  readonly parameters: readonly string[];
  readonly variables: readonly string[];
  readonly order: string;
  /** Over Q, the numerators. */
  readonly coefficients: readonly unknown[];
  readonly denominators: readonly bigint[] | undefined;
  readonly exponents: Uint32Array;
}

interface PrintedFactors {
  readonly content: string;
  readonly factors: { readonly factor: string; readonly multiplicity: number }[];
}

function groundFieldOf({ modulus, minimalPolynomial, generator: name }: PlainPolynomial): Field<unknown> {
  if (modulus === undefined) return minimalPolynomial ? numberField(name as string, minimalPolynomial) : rationals;
  if (typeof modulus === 'number') return primeField(modulus);
  return finiteField(modulus.prime, name === undefined ? undefined : { name, ...modulus });
}

export const multivariateFactorTask: Task<PlainPolynomial, Required<DegreeLimit>, PrintedFactors> = {
  name: 'modlift/multivariate-factor',
  headStarts: 2,
  run(plain, limit, poll) {
    const { minimalPolynomial, parameters, variables, denominators, exponents } = plain;
    const ground = groundFieldOf(plain);
    const field: Field<unknown> = parameters.length > 0 ? functionField(ground, parameters) : ground;
    const ring = new PolynomialRing(field, variables, plain.order);
    const f = plain.coefficients.map((coefficient, term) => {
      if (term % 4096 === 0) poll();
      return {
        coefficient: denominators ? { numerator: coefficient, denominator: denominators[term] } : coefficient,
        monomial: variables.map((_, i) => exponents[term * variables.length + i]),
      };
    });
    const check = (degree: number): void =>
      minimalPolynomial
        ? checkDegree('the norm over Q of an image in one variable', degree * (minimalPolynomial.length - 1), limit)
        : checkDegree('an image of the polynomial in one variable', degree, limit);
    const { content, factors } = factorWithin(ring, f, { poll, check });
    return {
      content: field.format(content),
      factors: factors.map(({ factor, multiplicity }) => ({ factor: ring.format(factor), multiplicity })),
    };
  },
};

/** The factors of a polynomial in several variables, or with parameters. */
export async function factorInSeveralVariables<T>(
  ring: PolynomialRing<T>,
  f: Polynomial<T>,
  limit: Required<DegreeLimit>,
  run: Run,
): Promise<PrintedFactors> {
  const { field, variables, ordering } = ring;
  // This refuses a reducible minimal polynomial.
  if (isNumberField(field)) await scalarsOf(ring, run);
  const exponents = new Uint32Array(f.length * variables.length);
  for (let term = 0; term < f.length; term++) exponents.set(f[term].monomial, term * variables.length);
  const coefficients: unknown[] = f.map(({ coefficient }) => coefficient);
  const fractions = (field as Field<unknown>) === rationals ? (coefficients as Rational[]) : undefined;
  const plain = {
    modulus: modulusOf(isFunctionField(field) ? field.ring.field : field),
    minimalPolynomial: isNumberField(field) ? field.minimalPolynomial : undefined,
    generator: field.generator?.name,
    parameters: parameterNamesOf(field),
    variables,
    order: ordering.name,
    coefficients: fractions?.map(({ numerator }) => numerator) ?? coefficients,
    denominators: fractions?.map(({ denominator }) => denominator),
    exponents,
  };
  return run.execute('factor', multivariateFactorTask, plain, limit);
}
