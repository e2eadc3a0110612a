import type { Monomial } from '../monomial';

export type Matrix = readonly (readonly number[])[];

/** A total order on monomials that respects multiplication. */
export interface Ordering {
  /** Singular's spelling. `parseOrdering` makes the same ordering from it, in another thread for instance. */
  readonly name: string;
  /** Rows of integer weights: the first row in which two monomials differ decides. There may be redundant rows. */
  readonly matrix: Matrix;
  /** Global if every variable is above 1, local if every one is below. */
  readonly kind: 'global' | 'local' | 'mixed';
  readonly variableCount: number;
  /** Negative, zero or positive as a is below, equal to or above b. */
  compare(a: Monomial, b: Monomial): number;
}

/** One criterion of an ordering, on consecutive variables. Later ones break its ties. */
export type Criterion = Weights | Scan;

/** The larger weighted degree wins. */
interface Weights {
  readonly start: number;
  readonly weights: readonly number[];
}

/** The first variable that differs decides, going from `first` to `last`: the larger exponent wins if sign is 1. */
interface Scan {
  readonly first: number;
  readonly last: number;
  readonly sign: 1 | -1;
}

type Comparison = Ordering['compare'];

/** The ordering that applies the criteria in turn. Together they must tell all monomials apart. */
export function createOrdering(name: string, variableCount: number, criteria: readonly Criterion[]): Ordering {
  // The matrix is quadratic in the number of variables, and most callers only compare.
  let matrix: Matrix | undefined;
  return {
    name,
    variableCount,
    kind: kindOf(criteria, variableCount),
    compare: chain(criteria.map((criterion) => ('weights' in criterion ? byWeights(criterion) : byScan(criterion)))),
    get matrix(): Matrix {
      matrix ??= criteria.flatMap((criterion) => rowsOf(criterion, variableCount));
      return matrix;
    },
  };
}

function scanned({ first, last }: Scan): number[] {
  return Array.from({ length: Math.abs(last - first) + 1 }, (_, i) => (first < last ? first + i : first - i));
}

function rowsOf(criterion: Criterion, variableCount: number): number[][] {
  const row = (start: number, weights: readonly number[]): number[] => {
    const entries: number[] = new Array(variableCount).fill(0);
    for (let i = 0; i < weights.length; i++) entries[start + i] = weights[i];
    return entries;
  };
  if ('weights' in criterion) return [row(criterion.start, criterion.weights)];
  return scanned(criterion).map((variable) => row(variable, [criterion.sign]));
}

function kindOf(criteria: readonly Criterion[], variableCount: number): Ordering['kind'] {
  const signs: number[] = new Array(variableCount).fill(0);
  for (const criterion of criteria) {
    if ('weights' in criterion) for (const [i, w] of criterion.weights.entries()) signs[criterion.start + i] ||= w;
    else for (const variable of scanned(criterion)) signs[variable] ||= criterion.sign;
  }
  if (signs.every((sign) => sign > 0)) return 'global';
  return signs.every((sign) => sign < 0) ? 'local' : 'mixed';
}

function chain(comparisons: readonly Comparison[]): Comparison {
  const [first, second] = comparisons;
  if (comparisons.length === 1) return first;
  if (comparisons.length === 2) return (a, b) => first(a, b) || second(a, b);
  return (a, b) => {
    for (const compare of comparisons) {
      const difference = compare(a, b);
      if (difference !== 0) return difference;
    }
    return 0;
  };
}

function byScan({ first, last, sign }: Scan): Comparison {
  const step = first < last ? 1 : -1;
  const end = last + step;
  return (a, b) => {
    for (let i = first; i !== end; i += step) if (a[i] !== b[i]) return a[i] > b[i] ? sign : -sign;
    return 0;
  };
}

function byWeights({ start, weights }: Weights): Comparison {
  const variables = weights.flatMap((weight, i) => (weight === 0 ? [] : [start + i]));
  const factors = weights.filter((weight) => weight !== 0);
  // Exponents are below 2^31, so within this bound no partial sum reaches 2^53.
  if (factors.reduce((sum, weight) => sum + Math.abs(weight), 0) >= 2 ** 22) {
    return (a, b) => Number(variables.reduce((sum, v, i) => sum + BigInt(factors[i]) * BigInt(a[v] - b[v]), 0n));
  }
  return (a, b) => {
    let difference = 0;
    for (let i = 0; i < variables.length; i++) difference += factors[i] * (a[variables[i]] - b[variables[i]]);
    return difference;
  };
}
