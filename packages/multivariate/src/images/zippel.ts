import { valueAt } from '@modlift/interpolation/internal';
import type { Residue, ResidueField } from '@modlift/number-theory/internal';
import type { Ordering, Polynomial } from '@modlift/polynomial';
import type { ImageField } from '../places/place';
import { type Bivariate, column, type Univariate, zeros } from './bivariate';
import { geometricImages } from './geometric';
import { type Coefficients, chooseRatios, monicFrom, solveCoefficient } from './skeleton';
import type { Trie } from './trie';

/** Divisors of some inputs that can be computed in one and in two variables. None has a factor free of x. */
export interface Divisors {
  /** The inputs. Their tries list the main variable x, then the other variables of the divisors, then the rest. */
  readonly inputs: readonly { readonly trie: Trie; readonly coefficients: readonly Residue[] }[];
  /** The number of the divisors' variables. */
  readonly depth: number;
  /** It has no zero. The coordinate of x is not used. */
  readonly point: readonly Residue[];
  /** The divisors up to constants, from the inputs on the line through the point. */
  onLine(inputs: Univariate[]): Univariate[] | undefined;
  /** The divisors up to constants, from the inputs in x and a variable y. Where y is as in the point, they are `known`. */
  onPlane(inputs: Bivariate[], known: Univariate[], y: number): Bivariate[] | undefined;
}

/**
 * The monic divisors, by sparse interpolation a variable at a time (Zippel 1979) from images in two variables (Chen and
 * Monagan 2020). An image is known only up to a constant, which the divisor in one variable fewer fixes. So leading
 * coefficients need not be known in advance. Bad luck gives undefined, or rarely a wrong result.
 */
export function interpolateDivisors(
  at: ImageField,
  ordering: Ordering,
  problem: Divisors,
): Polynomial<Residue>[] | undefined {
  const { field } = at;
  const { inputs, point } = problem;
  const specialized = inputs.map(({ trie, coefficients }) => trie.specialize(field, coefficients, point));
  const lines = inputs.map(({ trie: { levels } }, index) => {
    const line = zeros(field, levels[0].degree + 1);
    for (const [i, value] of specialized[index][0].entries()) line[levels[0].exponents[i]] = value;
    return line;
  });
  const [x, one] = [inputs[0].trie.levels[0].variable, point.map(() => 0)];
  let divisors = problem
    .onLine(lines)
    ?.map(
      (f): Coefficients => f.map((coefficient, i) => (coefficient ? [{ coefficient, monomial: one.with(x, i) }] : [])),
    );
  for (let depth = 1; divisors && depth < problem.depth; depth++) {
    const values = specialized.map((levels) => levels[depth]);
    divisors = addVariable(at, problem, depth, values, divisors);
  }
  return divisors?.map((divisor) => monicFrom(field, ordering, divisor));
}

/** Assumes that the coefficient of each power of the new variable has no monomials but those seen so far. */
function addVariable(
  at: ImageField,
  problem: Divisors,
  depth: number,
  values: readonly Residue[][],
  divisors: readonly Coefficients[],
): Coefficients[] | undefined {
  const { field } = at;
  const { levels } = problem.inputs[0].trie;
  const y = levels[depth].variable;
  const chosen = chooseRatios(at, levels[0].variable, divisors);
  if (!chosen) return undefined;
  // One image more than there are unknowns tests the assumption. The first step makes none.
  const count = divisors.flat().reduce((most, { length }) => Math.max(most, length), 0) + (depth > 1 ? 1 : 0);
  const inputs = problem.inputs.map(({ trie }, index) => {
    const { mainExponents, exponents, degree } = trie.levels[depth];
    return geometricImages(
      field,
      {
        coefficients: values[index],
        ratios: trie.monomialValues(field, depth, chosen.ratios.with(y, field.one)),
        xExponents: mainExponents,
        yExponents: exponents,
        xDegree: trie.levels[0].degree,
        yDegree: degree,
      },
      count,
    );
  });
  const known = divisors.map((divisor, index) => {
    const xExponents = divisor.flatMap((terms, power) => terms.map(() => power));
    return geometricImages(
      field,
      {
        coefficients: divisor.flat().map(({ coefficient }) => coefficient),
        ratios: chosen.nodes[index].flat(),
        xExponents,
        yExponents: xExponents.map(() => 0),
        xDegree: divisor.length - 1,
        yDegree: 0,
      },
      count,
    );
  });
  const images: Bivariate[][] = divisors.map(() => []);
  for (let k = 0; k < count; k++) {
    at.poll();
    const lines = known.map((sequence) => sequence.next().value[0]);
    if (!lines.every((line) => line[line.length - 1])) return undefined;
    const planes = problem.onPlane(
      inputs.map((sequence) => sequence.next().value),
      lines,
      y,
    );
    if (!planes) return undefined;
    for (const [index, plane] of planes.entries()) {
      const scaled = scaleToMatch(field, plane, lines[index], problem.point[y]);
      if (!scaled) return undefined;
      images[index].push(scaled);
    }
  }
  const solved = divisors.map((divisor, index) =>
    divisor.map((terms, power) => solveCoefficient(at, terms, chosen.nodes[index][power], images[index], power, y)),
  );
  return solved.every((divisor) => divisor.every(Boolean)) ? (solved as Coefficients[]) : undefined;
}

/** The multiple of f whose leading coefficient at y = a is that of the line. */
function scaleToMatch(field: ResidueField, f: Bivariate, line: Univariate, a: Residue): Bivariate | undefined {
  const leading = f[0].length === line.length && valueAt(field, column(f, line.length - 1), a);
  if (!leading) return undefined;
  const factor = field.multiply(line[line.length - 1], field.invert(leading));
  return f.map((row) => row.map((entry) => field.multiply(entry, factor)));
}
