import { solveTransposedVandermonde, valueAt } from '@modlift/interpolation/internal';
import type { Residue, ResidueField } from '@modlift/number-theory/internal';
import type { Ordering, Polynomial, Term } from '@modlift/polynomial';
import { timesPower } from '@modlift/polynomial/internal';
import { sortTerms } from '../arithmetic/ranking';
import { type ImageField, randomUnit } from '../places/place';
import { power as raise } from '../places/small-field';
import { degreesOf } from '../terms';
import { type Bivariate, column, type Univariate, zeros } from './bivariate';
import { powersOf, termValues } from './evaluation';
import { geometricImages } from './geometric';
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

/** A polynomial by the powers of x, each with its terms in no order. */
type Coefficients = Term<Residue>[][];

/** Failing so often to give the monomials distinct values shows that the field is too small. */
const RATIO_TRIES = 12;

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
  return divisors?.map((divisor) => {
    const terms = sortTerms(ordering, divisor.flat());
    const unit = field.invert(terms[0].coefficient);
    return terms.map(({ coefficient, monomial }) => ({ coefficient: field.multiply(coefficient, unit), monomial }));
  });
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
        ratios: trie.monomialValues(field, depth, chosen.ratios),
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
    divisor.map((terms, power) => solve(at, terms, chosen.nodes[index][power], images[index], power, y)),
  );
  return solved.every((divisor) => divisor.every(Boolean)) ? (solved as Coefficients[]) : undefined;
}

/** A point at which the monomials that share a power of x have distinct values, the nodes. Images are taken at its powers. */
function chooseRatios(
  at: ImageField,
  x: number,
  divisors: readonly Coefficients[],
): { ratios: Residue[]; nodes: Residue[][][] } | undefined {
  const { field } = at;
  const degrees = degreesOf(divisors.flat(2));
  for (let tries = 0; tries < RATIO_TRIES; tries++) {
    const ratios = degrees.map((_, variable) => (variable === x ? field.one : randomUnit(at)));
    const powers = ratios.map((ratio, variable) => powersOf(field, ratio, degrees[variable]));
    const nodes = divisors.map((divisor) =>
      divisor.map((terms) =>
        termValues(
          field,
          terms,
          terms.map(() => field.one),
          powers,
        ),
      ),
    );
    if (nodes.flat().every((list) => list.length < 2 || new Set(list).size === list.length)) return { ratios, nodes };
  }
  return undefined;
}

/** The multiple of f whose leading coefficient at y = a is that of the line. */
function scaleToMatch(field: ResidueField, f: Bivariate, line: Univariate, a: Residue): Bivariate | undefined {
  const leading = f[0].length === line.length && valueAt(field, column(f, line.length - 1), a);
  if (!leading) return undefined;
  const factor = field.multiply(line[line.length - 1], field.invert(leading));
  return f.map((row) => row.map((entry) => field.multiply(entry, factor)));
}

/** The terms with one power of x, from the images at the first, second, … power of the ratios. */
function solve(
  { field, poll }: ImageField,
  support: readonly Term<Residue>[],
  nodes: readonly Residue[],
  images: readonly Bivariate[],
  power: number,
  y: number,
): Term<Residue>[] | undefined {
  poll();
  const used = images.slice(0, nodes.length + 1);
  const height = used.reduce((most, { length }) => Math.max(most, length), 0);
  const rows = used.map((image) => field.concatenate([column(image, power), zeros(field, height - image.length)]));
  if (nodes.length === 0) return rows.every((row) => [...row].every((entry) => !entry)) ? [] : undefined;
  const solutions = solveTransposedVandermonde(field, field.concatenate([nodes]), rows, { fromFirst: true });
  const spare = rows[nodes.length];
  const terms: Term<Residue>[] = [];
  for (const [i, solution] of solutions.entries()) {
    if (spare) field.subtractMultiple(spare, raise(field, nodes[i], BigInt(nodes.length + 1)), solution, 0);
    for (let j = 0; j < height; j++) {
      if (solution[j]) terms.push({ coefficient: solution[j], monomial: timesPower(support[i].monomial, y, j) });
    }
  }
  return spare && [...spare].some(Boolean) ? undefined : terms;
}
