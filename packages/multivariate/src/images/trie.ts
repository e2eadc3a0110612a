import type { Residue, ResidueField } from '@modlift/number-theory/internal';
import type { Polynomial } from '@modlift/polynomial';
import { zeros } from './bivariate';
import { powersOf } from './evaluation';

/** The distinct monomials in the first variables. Each is one of the level before, times a power of `variable`. */
interface Level {
  readonly variable: number;
  readonly degree: number;
  readonly parents: number[];
  readonly exponents: number[];
  /** The exponents of the main variable, which is the first. */
  readonly mainExponents: number[];
}

/** The monomials of a polynomial as a tree with a level for each variable, to set the last variables to values. */
export class Trie {
  readonly levels: Level[] = [];
  /** For each term, its monomial in the last level. */
  private readonly leaves: Int32Array;

  /** All variables of f must be listed. */
  constructor(f: Polynomial<unknown>, variables: readonly number[]) {
    const { length } = f;
    // One pass over the monomials, which lie scattered in memory.
    const words = new Int32Array(length * (variables.length + 2));
    for (let term = 0; term < length; term++) {
      const { monomial } = f[term];
      for (let i = 0; i < variables.length; i++) words[(i + 2) * length + term] = monomial[variables[i]];
    }
    const [leaves, next] = [words.subarray(0, length), words.subarray(length, 2 * length)];
    let before: Level | undefined;
    for (const [depth, variable] of variables.entries()) {
      // A linked list of the terms with each exponent.
      const heads: number[] = [];
      for (let term = 0; term < f.length; term++) {
        const exponent = words[(depth + 2) * length + term];
        while (heads.length <= exponent) heads.push(-1);
        next[term] = heads[exponent];
        heads[exponent] = term;
      }
      const level: Level = { variable, degree: heads.length - 1, parents: [], exponents: [], mainExponents: [] };
      const latestChild = (before?.parents ?? [0]).map(() => -1);
      for (let exponent = 0; exponent < heads.length; exponent++) {
        const first = level.parents.length;
        for (let term = heads[exponent]; term >= 0; term = next[term]) {
          const parent = leaves[term];
          if (latestChild[parent] < first) {
            latestChild[parent] = level.parents.push(parent) - 1;
            level.exponents.push(exponent);
            level.mainExponents.push(before ? before.mainExponents[parent] : exponent);
          }
          leaves[term] = latestChild[parent];
        }
      }
      this.levels.push(level);
      before = level;
    }
    this.leaves = leaves.slice();
  }

  /** For each level from `first` on, the coefficients of its monomials when the later variables are set to the point's coordinates. */
  specialize(field: ResidueField, coefficients: readonly Residue[], point: readonly Residue[], first = 0): Residue[][] {
    const { levels, leaves } = this;
    const last = zeros(field, leaves.length);
    for (let term = 0; term < leaves.length; term++) last[leaves[term]] = coefficients[term];
    const all = [last];
    for (let depth = levels.length - 1; depth > first; depth--) {
      const { variable, degree, parents, exponents } = levels[depth];
      const powers = powersOf(field, point[variable], degree);
      const [values, sums] = [all[0], zeros(field, levels[depth - 1].parents.length)];
      for (let i = 0; i < values.length; i++) {
        sums[parents[i]] = field.add(sums[parents[i]], field.multiply(values[i], powers[exponents[i]]));
      }
      all.unshift(sums);
    }
    return all;
  }

  /** The values of a level's monomials at a point, with 1 for the main variable. */
  monomialValues(field: ResidueField, depth: number, point: readonly Residue[]): Residue[] {
    let values = this.levels[0].parents.map(() => field.one);
    for (const { variable, degree, parents, exponents } of this.levels.slice(1, depth + 1)) {
      const [above, powers] = [values, powersOf(field, point[variable], degree)];
      values =
        point[variable] === field.one
          ? parents.map((parent) => above[parent])
          : parents.map((parent, i) => field.multiply(above[parent], powers[exponents[i]]));
    }
    return values;
  }
}
