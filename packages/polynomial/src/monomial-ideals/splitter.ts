import { eliminationRanks } from './elimination-ranks';
import { exponentOf, fromPowers, hasDivisor, type MonomialIdeal, type SparseMonomial } from './sparse-monomial';

/** With so few variables no choice of pivots is bad enough to pay for planning them. */
const fewVariables = 24;

/** The two ways to split a proper monomial ideal into simpler ones. Each costs nothing for variables that do not occur. */
export class Splitter {
  /** One number for each variable, zero between calls. */
  private readonly scratch: Int32Array;
  private readonly ranks: Map<number, number> | undefined;

  /** For this ideal and the parts into which it splits. */
  constructor(ideal: MonomialIdeal, variableCount: number) {
    this.ranks = variableCount > fewVariables ? eliminationRanks(ideal) : undefined;
    this.scratch = new Int32Array(variableCount);
  }

  /** The finest partition of the generators into sets that share no variable. */
  components(ideal: MonomialIdeal): MonomialIdeal[] {
    // Union-find on the generators. The scratch holds, plus one, the first generator in which each variable occurs.
    const { scratch } = this;
    const parents = ideal.map((_, i) => i);
    const seen: number[] = [];
    for (let g = 0; g < ideal.length; g++) {
      const { powers } = ideal[g];
      for (let i = 0; i < powers.length; i += 2) {
        if (scratch[powers[i]] === 0) {
          scratch[powers[i]] = g + 1;
          seen.push(powers[i]);
        } else {
          const a = root(parents, g);
          const b = root(parents, scratch[powers[i]] - 1);
          parents[Math.max(a, b)] = Math.min(a, b);
        }
      }
    }
    for (const variable of seen) scratch[variable] = 0;
    const components: SparseMonomial[][] = [];
    const componentOf: number[] = [];
    for (let g = 0; g < ideal.length; g++) {
      componentOf.push(parents[g] === g ? components.push([]) - 1 : componentOf[parents[g]]);
      components[componentOf[g]].push(ideal[g]);
    }
    return components;
  }

  /**
   * For a component with several generators, a power p outside it such that both I + p and I : p are simpler:
   * a most frequent variable (Bigatti 1997), or in a sparse ideal one of a separator, to its median exponent.
   */
  pivot(ideal: MonomialIdeal): SparseMonomial {
    const { scratch, ranks } = this;
    const mixed = ideal.filter(({ powers }) => powers.length > 2);
    const seen: number[] = [];
    let most = 0;
    for (const { powers } of mixed) {
      for (let i = 0; i < powers.length; i += 2) {
        if (scratch[powers[i]]++ === 0) seen.push(powers[i]);
        most = Math.max(most, scratch[powers[i]]);
      }
    }
    // The middle one cuts a chain x1·x2, x2·x3, … in halves.
    const variable =
      ranks && most > 2
        ? seen.reduce((a, b) => ((ranks.get(a) as number) > (ranks.get(b) as number) ? a : b))
        : median(seen.filter((v) => scratch[v] === most));
    for (const v of seen) scratch[v] = 0;
    const exponents = mixed.map((generator) => exponentOf(generator, variable)).filter((exponent) => exponent > 0);
    return fromPowers([variable, median(exponents)]);
  }

  /** The size of some set of pairwise coprime generators: a lower bound for the codimension. */
  coprimeCount(ideal: MonomialIdeal): number {
    const { scratch } = this;
    const used: number[] = [];
    let count = 0;
    for (const { powers } of ideal.toSorted((a, b) => a.powers.length - b.powers.length)) {
      let i = 0;
      while (i < powers.length && scratch[powers[i]] === 0) i += 2;
      if (i < powers.length) continue;
      for (i = 0; i < powers.length; i += 2) scratch[powers[i]] = used.push(powers[i]);
      count++;
    }
    for (const variable of used) scratch[variable] = 0;
    return count;
  }
}

function root(parents: number[], start: number): number {
  let node = start;
  while (parents[node] !== node) {
    parents[node] = parents[parents[node]];
    node = parents[node];
  }
  return node;
}

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[(values.length - 1) >> 1];
}

/** I + p, for a power p of one variable outside I. */
export function sum(ideal: MonomialIdeal, pivot: SparseMonomial): MonomialIdeal {
  const [variable, exponent] = pivot.powers;
  const generators = ideal.filter((generator) => exponentOf(generator, variable) < exponent);
  generators.push(pivot);
  return generators;
}

/** I : p, for a power p of one variable outside I. */
export function quotient(ideal: MonomialIdeal, pivot: SparseMonomial): MonomialIdeal {
  const [variable, exponent] = pivot.powers;
  const exponents = ideal.map((generator) => exponentOf(generator, variable));
  const lowered = ideal.map((generator, i) => (exponents[i] === 0 ? generator : lower(generator, variable, exponent)));
  // A generator comes to divide another only if both lose the variable, and it had more of it.
  const freed = [...ideal.keys()].filter((i) => exponents[i] <= exponent).sort((i, j) => exponents[j] - exponents[i]);
  const kept: SparseMonomial[] = [];
  const redundant: boolean[] = ideal.map(() => false);
  let higherCount = 0;
  let level = exponent;
  for (const i of freed) {
    if (exponents[i] < level) [higherCount, level] = [kept.length, exponents[i]];
    redundant[i] = hasDivisor(kept, higherCount, lowered[i]);
    if (!redundant[i]) kept.push(lowered[i]);
  }
  return lowered.filter((_, i) => !redundant[i]);
}

function lower({ powers }: SparseMonomial, variable: number, amount: number): SparseMonomial {
  const result: number[] = [];
  for (let i = 0; i < powers.length; i += 2) {
    const exponent = powers[i] === variable ? powers[i + 1] - amount : powers[i + 1];
    if (exponent > 0) result.push(powers[i], exponent);
  }
  return fromPowers(result);
}
