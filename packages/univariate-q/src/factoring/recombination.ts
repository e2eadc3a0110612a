import { bitLength } from '@modlift/number-theory';
import { type Coefficients, type PollOptions, type UnivariateRing, univariateRing } from '@modlift/univariate';
import { divideExactly } from '../exact-division';
import { type IntegerPolynomial, leading } from '../polynomial';
import { preimages } from '../preimages';
import { HenselLifting } from './hensel';
import { Knapsack } from './knapsack';
import { coefficientBounds, columns } from './logarithmic-derivative';
import type { ModularFactors } from './modular-factors';

/**
 * The irreducible factors of a primitive square-free f, from its modular factors (van Hoeij 2002).
 * Precision doubles from a low start, so small factors leave early, and no bound on the coefficients is needed.
 */
export function recombine(
  f: IntegerPolynomial,
  modular: ModularFactors,
  options: PollOptions,
  leastBits = 50,
): IntegerPolynomial[] {
  const { prime, factors } = modular;
  const lifting = new HenselLifting(f, prime, factors, options);
  const search = new Search(f, modular, options);
  const bounds = coefficientBounds(f);
  const latticeBits = Math.min(bounds[0], coefficientBounds(f.slice().reverse())[0]) + 2 * factors.length + 60;
  let patience = 4;
  for (let level = Math.ceil(Math.log2(leastBits / latticeBits)); ; level++) {
    const bits = latticeBits * 2 ** level;
    const lifted = lifting.liftTo(Math.ceil(bits / Math.log2(prime)));
    search.divideOut(lifted, lifting.modulus);
    if (level >= 0 && !search.hasShrunk()) {
      search.narrow(lifted, lifting.modulus, patience);
      patience *= 2;
    }
    const { found, rest, groups } = search;
    if (groups.length === 1) return [...found, rest];
    if (!search.hasShrunk()) continue;
    const ring = univariateRing(prime);
    const merged = groups.map((group) => productOf(ring, factors, group));
    return [...found, ...recombine(rest, { ...modular, factors: merged }, options, rest === f ? 1.5 * bits : bits / 2)];
  }
}

/** As every group lies within one irreducible factor, a group that is a divisor is irreducible, and so is a last one. */
class Search {
  readonly found: IntegerPolynomial[] = [];
  rest: IntegerPolynomial;
  /** The indices of the modular factors of `rest`, by increasing degree of the group. */
  groups: number[][] = [];
  private readonly used = new Set<number>();
  private knapsack: Knapsack | undefined;

  constructor(
    private readonly f: IntegerPolynomial,
    private readonly modular: ModularFactors,
    private readonly options: PollOptions,
  ) {
    this.rest = f;
    this.regroup(modular.factors.map((_, i) => [i]));
  }

  /** Whether starting afresh from the rest and its groups is cheaper than going on. */
  hasShrunk(): boolean {
    const { groups, rest, f, modular } = this;
    return groups.length === 1 || groups.length <= 0.7 * modular.factors.length || rest.length <= 0.6 * f.length;
  }

  /** Divides out the groups that are divisors. */
  divideOut(lifted: readonly IntegerPolynomial[], modulus: bigint): void {
    const ring = univariateRing(modulus, this.options);
    for (const group of this.groups) {
      this.options.poll?.();
      if (this.groups.length === 1) return;
      if (!((this.modular.possibleDegrees >> BigInt(this.degree(group))) & 1n)) continue;
      for (const candidate of preimages(productOf(ring, lifted, group), leading(this.rest), modulus)) {
        const quotient = divideExactly(this.rest, candidate);
        if (!quotient) continue;
        this.found.push(candidate);
        this.rest = quotient;
        this.groups = this.groups.filter((other) => other !== group);
        for (const index of group) this.used.add(index);
        break;
      }
    }
  }

  /** Feeds the lattice until the precision is spent, or `patience` columns in a row have told it nothing. */
  narrow(lifted: readonly IntegerPolynomial[], modulus: bigint, patience: number): void {
    this.knapsack ??= new Knapsack(lifted.length, this.options.poll);
    const usableBits = bitLength(modulus) - 20 - Math.log2(lifted.length);
    let idle = 0;
    for (const column of columns(this.f, lifted, modulus)) {
      if (column.boundBits > usableBits) break;
      if (!column.residues.some(Boolean)) continue;
      const before = this.groups.length;
      idle = this.knapsack.add(column, modulus) ? 0 : idle + 1;
      const groups = this.knapsack.groups();
      const isPartition = groups.length <= this.knapsack.dimension;
      this.regroup(groups);
      if (isPartition && this.groups.length < before) this.divideOut(lifted, modulus);
      if (this.groups.length === 1 || (isPartition && idle >= patience)) return;
    }
    this.divideOut(lifted, modulus);
  }

  private regroup(groups: readonly number[][]): void {
    this.groups = groups.filter(([first]) => !this.used.has(first)).sort((a, b) => this.degree(a) - this.degree(b));
  }

  private degree(group: readonly number[]): number {
    return group.reduce((sum, index) => sum + this.modular.factors[index].length - 1, 0);
  }
}

function productOf<T extends number | bigint>(
  ring: UnivariateRing<T>,
  factors: readonly Coefficients<T>[],
  group: readonly number[],
): Coefficients<T> {
  if (group.length === 1) return factors[group[0]];
  const middle = group.length >> 1;
  return ring.multiply(productOf(ring, factors, group.slice(0, middle)), productOf(ring, factors, group.slice(middle)));
}
