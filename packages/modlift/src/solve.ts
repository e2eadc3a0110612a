import type { Input } from '@modlift/formats';
import { formatRational, rational } from '@modlift/number-theory';
import { joinTerms, type PolynomialRing } from '@modlift/polynomial';
import { isNumberField } from '@modlift/polynomial/internal';
import type { DegreeLimit } from '@modlift/primdec';
import { type Solutions, solve as solveInRing } from '@modlift/solve';
import { certaintyOf } from './ideals';
import { checkOptions, type Options } from './options';
import { answer, type Result } from './session';
import { type FieldSolutions, solveInField } from './solve-finite';
import type { DescribedSolution } from './solve-parameters';

export interface SolveOptions extends Options, DegreeLimit {
  /** Significant digits, from 1 to 100,000. By default 15. */
  readonly digits?: number;
  /** List the solutions that are not real as well. */
  readonly complex?: boolean;
  /** Over a finite field, the most solutions to list of a system of positive dimension. By default 1,000. */
  readonly maxSolutions?: number;
}

/** One coordinate of a solution. */
interface Value {
  /** A correctly rounded decimal, and `'0'` only for an exact zero. */
  readonly re: string;
  readonly im: string;
  /** Such as `'-3/4'`, if and only if the coordinate is rational, a rational function of the parameters, or in a finite field. */
  readonly exact?: string;
  /** With parameters, the coordinate in `+ - * / ^ ( )` and `sqrt`, unless it needs the solution's `root`. */
  readonly closedForm?: string;
  /** With parameters, the coordinate as a rational function of them and of the solution's `root`, if it needs that. */
  readonly inRoot?: string;
}

/**
 * Over a finite field a solution counts as real, `re` is the same text as `exact`, `branch` is its index, and `disc` is 0.
 * With parameters it counts as real if all its values are `exact`, `re` is the whole expression, and `im` and `disc` are 0.
 */
export interface Solution {
  readonly real: boolean;
  readonly multiplicity: number;
  /** By variable. */
  readonly values: Record<string, Value>;
  /** With parameters: this entry stands for `count` solutions, one for each root of an irreducible polynomial in `name`. */
  readonly root?: { readonly name: string; readonly polynomial: string; readonly count: number };
  /** The index of its branch in the representation. */
  readonly branch: number;
  /** A disc, by exact fractions, that holds its root of the branch's eliminant. The discs of a branch are disjoint. */
  readonly disc: { readonly re: string; readonly im: string; readonly radius: string };
}

/** Conjugate solutions: at each root of the irreducible eliminant, a variable is its numerator over the denominator. */
interface Branch {
  readonly eliminant: string;
  readonly denominator: string;
  readonly numerators: Record<string, string>;
  readonly degree: number;
  readonly multiplicity: number;
}

export interface SolveResult extends Result {
  /** −1 if there is no solution, and positive if there are infinitely many. */
  readonly dimension: number;
  /** The number of distinct solutions over the algebraic closure, listed or not, or null if it is infinite. */
  readonly count: number | null;
  /** The real ones first, each kind in the lexicographic order of the values. Over a finite field, those in the field. */
  readonly solutions: Solution[];
  /** Only over a finite field: whether all solutions in it are listed, as they always are in dimension 0. */
  readonly complete?: boolean;
  /** Only with parameters: irreducible polynomials in them. The answer is right for all values at which none vanishes. */
  readonly assuming?: string[];
  /** The exact solutions, by polynomials in the parameter, which is the value of the separator. Only in dimension 0, over Q and Q(α). */
  readonly representation?: { readonly parameter: string; readonly separator: string; readonly branches: Branch[] };
}

/**
 * The solutions of a system over Q, Q(α) or a finite field. Over Q(α), α is one more unknown, which takes each root of its minimal polynomial.
 * With parameters, the solutions for their generic values. The equations may divide by polynomials, and poles are left out.
 * @throws InputError for bad input or options, and the signal's reason on an abort.
 * @example (await solve(['x^2=2'])).solutions[1].values.x // { re: '1.41421356237310', im: '0' }
 */
export async function solve(input: Input, options: SolveOptions = {}, ...rest: never[]): Promise<SolveResult> {
  const checked = checkOptions(options, rest, ['digits', 'complex', 'maxDegree', 'maxSolutions']);
  const { digits, complex, maxDegree } = checked;
  return answer(input, { ...checked, denominators: true }, async (system, run) => {
    const { ring, polynomials, denominators } = system;
    if (ring.field.parameters) {
      const { describeGenericSolutions, solveGenerically } = await import('./solve-parameters');
      const { solutions, ...found } = describeGenericSolutions(ring, await solveGenerically(system, run, checked));
      return { ...found, solutions: solutions.map(asSolution) };
    }
    if (ring.field.characteristic > 0)
      return describeFieldSolutions(ring.variables, await solveInField(system, run, checked));
    const found = await solveInRing(ring, polynomials, { ...run, digits, complex, maxDegree, denominators });
    return describeSolutions(unknownsOf(ring), found);
  });
}

/** The names of a solution's values. */
export function unknownsOf<T>({ variables, field }: PolynomialRing<T>): readonly string[] {
  return isNumberField(field) ? [...variables, field.generator.name] : variables;
}

function byVariable<From, To>(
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

type Described = Omit<SolveResult, Exclude<keyof Result, 'certainty' | 'proof'>>;

/** The solutions as plain text and numbers, under the names of the variables. */
export function describeSolutions(variables: readonly string[], found: Solutions): Described {
  const { dimension, count, representation } = found;
  const solutions = found.solutions.map(({ real, multiplicity, values, branch, disc }) => ({
    real,
    multiplicity,
    values: byVariable(variables, values, ({ re, im, exact }) => ({
      re,
      im,
      ...(exact && { exact: formatRational(exact) }),
    })),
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
    ...certaintyOf(found),
    solutions,
    ...(dimension === 0 && { representation: describeRepresentation(variables, representation) }),
  };
}

/** The same over a finite field. */
export function describeFieldSolutions(variables: readonly string[], found: FieldSolutions): Described {
  const { dimension, count, complete } = found;
  const solutions = found.solutions.map(({ values, multiplicity }, branch) => ({
    real: true,
    multiplicity,
    values: byVariable(variables, values, (exact) => ({ re: exact, im: '0', exact })),
    branch,
    disc: { re: '0', im: '0', radius: '0' },
  }));
  return { dimension, count, complete, ...certaintyOf(found), solutions };
}

/** A solution with parameters, with the members that every solution has. */
function asSolution({ values, ...solution }: DescribedSolution): Solution {
  const parts = Object.entries(values).map(([name, value]): [string, Value] => [
    name,
    { re: value.inRoot ?? (value.closedForm as string), im: '0', ...value },
  ]);
  const real = parts.every(([, { exact }]) => exact !== undefined);
  return { real, ...solution, values: Object.fromEntries(parts), disc: { re: '0', im: '0', radius: '0' } };
}
