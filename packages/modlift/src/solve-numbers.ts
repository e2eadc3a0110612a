// `solve` over Q and Q(α).

import type { System } from '@modlift/formats';
import type { Run } from '@modlift/modular';
import { formatRational, rational } from '@modlift/number-theory';
import { joinTerms, PolynomialRing } from '@modlift/polynomial';
import { isNumberField } from '@modlift/polynomial/internal';
import type { DegreeLimit } from '@modlift/primdec';
import { type Value as Coordinate, type Solutions, type SolveOptions, solve } from '@modlift/solve';
import { certaintyOf } from './ideals';
import type { Described, SolveResult, Value } from './solve-result';

export interface NumberSolutions extends Solutions {
  /** Its variables are the user's unknowns. */
  readonly ring: PolynomialRing<unknown>;
  /** Whether the branches are those of another system, with variables of its own. */
  readonly isTranslated: boolean;
}

type Choices = Pick<SolveOptions, 'digits' | 'complex' | keyof DegreeLimit> & {
  readonly families?: boolean;
};

const REMARK_ON_ABS = 'abs is taken of real numbers only: a point at which its argument is not real is no solution';

/** The work of `solve`. Its `remarks` are for the user. */
export async function solveInNumbers(system: System, run: Run, choices: Choices): Promise<NumberSolutions> {
  const { ring, polynomials, denominators, translation } = system;
  const { digits, complex, maxDegree, maxDegreeName, families = 'quick' as const } = choices;
  const options = { digits, complex, maxDegree, maxDegreeName, families, denominators, translation, closedForms: true };
  const found = await solve(ring, polynomials, { ...run, ...options });
  if (!translation) return { ...found, ring, isTranslated: false };
  const names = translation.unknowns.map(({ name }) => name);
  const hasAbs = complex && translation.auxiliaries.some(({ kind }) => kind === 'abs');
  return {
    ...found,
    ring:
      names.length === ring.variables.length && translation.auxiliaries.length === 0
        ? ring
        : new PolynomialRing(ring.field, names),
    isTranslated: true,
    remarks: hasAbs ? [...found.remarks, REMARK_ON_ABS] : found.remarks,
  };
}

/** The names of a solution's values. */
export function unknownsOf<T>({ variables, field }: PolynomialRing<T>): readonly string[] {
  return isNumberField(field) ? [...variables, field.generator.name] : variables;
}

export function byVariable<From, To>(
  variables: readonly string[],
  list: readonly From[],
  convert: (item: From) => To,
): Record<string, To> {
  return Object.fromEntries(variables.map((name, index) => [name, convert(list[index])]));
}

function formatSum(coefficients: readonly (bigint | number)[], monomials: readonly string[]): string {
  const places = [...coefficients.keys()].filter((place) => coefficients[place]);
  return joinTerms(
    places.map((place) => `${coefficients[place]}`),
    places.map((place) => monomials[place]),
  );
}

function describeRepresentation(
  variables: readonly string[],
  { separator, branches }: Solutions['representation'],
): SolveResult['representation'] {
  let parameter = 't';
  for (let index = 0; variables.includes(parameter); index++) parameter = `t${index}`;
  const power = (exponent: number): string => ['1', parameter][exponent] ?? `${parameter}^${exponent}`;
  const format = (f: readonly bigint[]): string => formatSum(f.toReversed(), [...f.keys()].reverse().map(power));
  return {
    parameter,
    separator: formatSum(separator, variables),
    branches: branches.map(({ eliminant, denominator, numerators, multiplicity }) => ({
      eliminant: format(eliminant),
      denominator: format(denominator),
      numerators: byVariable(variables, numerators, format),
      degree: eliminant.length - 1,
      multiplicity,
    })),
  };
}

function formatDyadic(numerator: bigint, exponent: number): string {
  return formatRational(rational(numerator << BigInt(Math.max(0, exponent)), 1n << BigInt(Math.max(0, -exponent))));
}

/** The solutions as plain text and numbers, under the names of the unknowns. JSON has no room for every double. */
export function describeSolutions(found: NumberSolutions, withDoubles: boolean): Described {
  const { dimension, count, representation, families, hasRealSolution } = found;
  const variables = unknownsOf(found.ring);
  const describe = ({ re, im, exact, closedForm, multipleOfPi, nearest }: Coordinate): Value => ({
    re,
    im,
    ...(exact && { exact: formatRational(exact) }),
    ...(closedForm && { closedForm }),
    ...(multipleOfPi && { multipleOfPi: formatRational(multipleOfPi) }),
    ...(withDoubles && { nearest }),
  });
  const solutions = found.solutions.map(({ real, multiplicity, values, branch, disc }) => ({
    real,
    multiplicity,
    values: byVariable(variables, values, describe),
    branch,
    disc: {
      re: formatDyadic(disc.re, disc.exponent),
      im: formatDyadic(disc.im, disc.exponent),
      radius: formatDyadic(disc.radius, disc.exponent),
    },
  }));
  return {
    dimension,
    count,
    ...(found.mayBeFewer && { mayBeFewer: true }),
    ...certaintyOf(found),
    hasRealSolution,
    solutions,
    families:
      families?.map((one) => ({
        ...one,
        samples: one.samples.map((values) => byVariable(variables, values, describe)),
      })) ?? null,
    ...(dimension === 0 &&
      !found.isTranslated && { representation: describeRepresentation(variables, representation) }),
  };
}
