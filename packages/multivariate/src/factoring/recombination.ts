import { kernel, type Residue, unitVector } from '@modlift/number-theory/internal';
import { type Bivariate, leadingCoefficient, type Univariate } from '../images/bivariate';
import type { ImageField } from '../places/place';
import { convolution, fromSeries, henselLift, type Series } from './hensel';

/** A product of factors in one variable. */
export interface Block {
  /** The indices of the factors. */
  readonly members: readonly number[];
  readonly product: Univariate;
}

/**
 * The finest union of coprime blocks of f(x, 0) in which each is the image of a factor of f, and those factors. f must
 * be primitive in x, and keep its degree and be square-free at y = 0. Blocks are joined only if no factor of f parts them.
 */
export function recombine(
  at: ImageField,
  f: Bivariate,
  given: readonly Block[],
): { blocks: readonly Block[]; factors: Bivariate[] } | undefined {
  const leading = leadingCoefficient(at, f);
  // From this precision on, only the true factors solve the linear system, in any characteristic.
  const enough = 2 * f.length * f[0].length;
  for (let blocks = given, excess = 1; excess <= 2 * enough; ) {
    if (blocks.length === 1) return { blocks, factors: [f] };
    const lines = blocks.map(({ product }) => product);
    const lifted = henselLift(at, f, lines, f.length + excess);
    if (!lifted) return undefined;
    const factors = lifted.map((series) => fromSeries(at, series, leading, f.length));
    if (areFactors(at, f, factors)) return { blocks, factors };
    const classes = inseparableClasses(at, f, lifted);
    if (classes.length === blocks.length) excess *= 2;
    blocks = classes.map((indices) => ({
      members: indices.flatMap((index) => blocks[index].members),
      product: indices.map((index) => lines[index]).reduce((a, b) => at.univariate.multiply(a, b)),
    }));
  }
  return undefined;
}

/** With the leading coefficient of f, their product agrees with f as far as its degree in y. So it must end there. */
function areFactors(at: ImageField, f: Bivariate, factors: readonly Bivariate[]): boolean {
  const { univariate } = at;
  if (factors.reduce((sum, { length }) => sum + length - 1, 0) !== f.length - 1) return false;
  const product = factors.map((g) => leadingCoefficient(at, g)).reduce((a, b) => univariate.multiply(a, b));
  return univariate.subtract(univariate.monic(product), univariate.monic(leadingCoefficient(at, f))).length === 0;
}

/**
 * Classes of the lifted factors that no factor of f parts (Belabas, van Hoeij, Klüners and Steel 2009). For a factor g,
 * f·g′/g has at most the degree of f in y, and is the sum of the f·s′/s over the series s that divide g. So the higher
 * terms give linear equations, and two series belong together if all solutions agree on them.
 */
function inseparableClasses(at: ImageField, f: Bivariate, lifted: readonly Series[]): number[][] {
  const { field, poll } = at;
  const sources = lifted.map((_, index) => unitVector(field, lifted.length, index));
  const images = lifted.map((series) => higherTerms(at, f, series));
  const solutions = kernel(field, sources, images, poll);
  const classes = new Map<string, number[]>();
  for (const index of lifted.keys()) {
    const key = solutions.map((solution) => solution[index]).join();
    if (!classes.get(key)?.push(index)) classes.set(key, [index]);
  }
  return [...classes.values()];
}

/** The coefficients of f·s′/s past the degree of f in y. */
function higherTerms(at: ImageField, f: Bivariate, series: Series): Residue[] {
  const { field, univariate } = at;
  const divide = univariate.divisionBy(series[0]);
  const derivative = series.map((coefficient) => univariate.derivative(coefficient));
  const quotient: Series = [];
  const terms: Residue[] = [];
  for (let k = 0; k < series.length; k++) {
    at.poll();
    quotient.push(divide(univariate.subtract(f[k] ?? [], convolution(at, series, quotient, k, [1, k]))).quotient);
    if (k < f.length) continue;
    const row = convolution(at, quotient, derivative, k, [0, k]);
    for (let i = 0; i < f[0].length - 1; i++) terms.push(row[i] ?? field.zero);
  }
  return terms;
}
