import type { System } from '@modlift/formats';
import type { Run } from '@modlift/modular';
import type { FunctionField, Polynomial, PolynomialRing, RationalFunction } from '@modlift/polynomial';
import type { DegreeLimit, Verdict } from '@modlift/primdec';
import { type GenericSolutions, solveWithParameters } from '@modlift/solve';
import { certaintyOf } from './ideals';
import type { Solution, Value } from './solve-result';
import { type Notation, plainNotation, rootCountOf, Speller } from './write/expressions';

type Found = GenericSolutions<unknown>;

/** One solution, or one for each root of a polynomial. */
export interface GenericSolution {
  readonly multiplicity: number;
  readonly root?: { readonly name: string; readonly polynomial: string; readonly count: number };
  /** By unknown. Each is a rational function, or has square roots, or has the root. */
  readonly values: readonly { readonly text: string; readonly kind: 'rational' | 'squareRoots' | 'root' }[];
  readonly branch: number;
}

/** The same, as the JSON has it. */
export interface DescribedSolution extends Omit<GenericSolution, 'values'> {
  readonly values: Record<string, Partial<Record<'exact' | 'closedForm' | 'inRoot', string>>>;
}

interface Described extends Pick<Found, 'dimension' | 'count' | 'families'>, Pick<Verdict, 'certainty' | 'proof'> {
  readonly assuming: string[];
  readonly solutions: DescribedSolution[];
}

/** The work of `solve` over a field of rational functions. */
export function solveGenerically(
  system: System,
  run: Run,
  options: DegreeLimit & { readonly families?: boolean },
): Promise<Found> {
  const { ring, polynomials, denominators } = system as System<RationalFunction<unknown>>;
  const { maxDegree, maxDegreeName, families = 'quick' as const } = options;
  return solveWithParameters(ring, polynomials, { ...run, maxDegree, maxDegreeName, families, denominators });
}

function choicesOfSigns(count: number): number[][] {
  return count === 0 ? [[]] : choicesOfSigns(count - 1).flatMap((signs) => [-1, 1].map((sign) => [...signs, sign]));
}

/** The solutions as text: one for each choice of the signs of square roots, and one for all roots of an eliminant. */
export function listGenericSolutions(
  { branches, assuming }: Found,
  notationOf: (ring: PolynomialRing<unknown>) => Notation = plainNotation,
): GenericSolution[] {
  return branches.flatMap((branch, index) => {
    const { ring, radicands, eliminant, multiplicity, count } = branch;
    const notation = notationOf(ring);
    const hasRoot = (f: Polynomial<unknown>): boolean => f[0]?.monomial.slice(0, rootCountOf(branch)).some(Boolean);
    return choicesOfSigns(radicands.length).map((signs) => {
      const speller = new Speller(branch, assuming, signs, notation);
      const name = eliminant && notation.polynomial(ring.variable(0));
      const root = name && { name, polynomial: speller.polynomial(eliminant), count };
      const values = branch.values.map(({ numerator, denominator }): GenericSolution['values'][number] => ({
        text: notation.quotient(speller.polynomial(numerator), speller.polynomial(denominator)),
        kind: hasRoot(numerator) || hasRoot(denominator) ? (root ? 'root' : 'squareRoots') : 'rational',
      }));
      return { multiplicity, ...(root && { root }), values, branch: index };
    });
  });
}

/** The ring of the parameters. */
export function parameterRingOf({ field }: PolynomialRing<unknown>): PolynomialRing<unknown> {
  return (field as FunctionField<unknown>).ring;
}

/** The polynomials that must not vanish, as text. */
export function listAssumptions(ring: PolynomialRing<unknown>, { assuming }: Found): string[] {
  return assuming.map((f) => parameterRingOf(ring).format(f));
}

/** The solutions as plain text and numbers, under the names of the unknowns. */
export function describeGenericSolutions(ring: PolynomialRing<unknown>, found: Found): Described {
  const { dimension, count } = found;
  const solutions = listGenericSolutions(found).map((solution) => {
    const values = solution.values.map(({ text, kind }, index) => [
      ring.variables[index],
      kind === 'root' ? { inRoot: text } : { ...(kind === 'rational' && { exact: text }), closedForm: text },
    ]);
    return { ...solution, values: Object.fromEntries(values) };
  });
  return {
    dimension,
    count,
    ...certaintyOf(found),
    assuming: listAssumptions(ring, found),
    solutions,
    ...(count === null && { families: found.families ?? null }),
  };
}

/** A solution with parameters, with the members that every solution has. */
export function asSolution({ values, ...solution }: DescribedSolution): Solution {
  const parts = Object.entries(values).map(([name, value]): [string, Value] => [
    name,
    { re: value.inRoot ?? (value.closedForm as string), im: '0', ...value },
  ]);
  const real = parts.every(([, { exact }]) => exact !== undefined);
  return { real, ...solution, values: Object.fromEntries(parts), disc: { re: '0', im: '0', radius: '0' } };
}
