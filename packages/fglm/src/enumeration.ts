import { type Monomial, MonomialTable, type Ordering, type Support } from '@modlift/polynomial';
import { timesPower } from '@modlift/polynomial/internal';

/** A monomial to be tested for dependence: 1, or a variable times the monomial of an earlier step. */
export interface Step {
  readonly monomial: Monomial;
  readonly parent: number;
  readonly variable: number;
}

/** The monomials of the new basis, and for each of its elements the step that gave the relation. */
export interface Shape {
  readonly support: Support;
  readonly relations: readonly number[];
}

/**
 * The monomials that a change of ordering tests, in increasing order: those whose proper divisors are all standard.
 * The list depends only on which were found standard, so one enumeration serves every prime that finds the same.
 */
export class Enumeration {
  /**
   * A variable T whose powers only break ties, like the last one in lex, or −1. Given T, the steps are the monomials m
   * without T, and each stands for m, m·T, m·T², …, of which some first ones are standard.
   */
  readonly chainVariable: number;
  /** The recorded steps, then those that are known to be coming. */
  steps: Step[] = [];
  private readonly ordering: Ordering;
  private readonly variables: readonly number[];
  /** For each recorded step, the number of standard monomials that it gave. */
  private lengths: number[] = [];
  private recorded = new MonomialTable();
  private knownShape: Shape | undefined;

  /** A step is reached by the first of the variables that it contains. */
  constructor(ordering: Ordering, variables: readonly number[]) {
    this.ordering = ordering;
    this.chainVariable = tieBreaker(ordering);
    this.variables = variables.filter((variable) => variable !== this.chainVariable);
    this.restart([]);
  }

  /** Notes the outcome of a step, after those of all steps before it. A new outcome changes the steps after it. */
  record(index: number, length: number): void {
    if (index === this.lengths.length) this.advance(length);
    else if (this.lengths[index] !== length) this.restart([...this.lengths.slice(0, index), length]);
  }

  /** All steps must be recorded. Each element has a term for every standard monomial below its leading one. */
  shape(): Shape {
    this.knownShape ??= this.findShape();
    return this.knownShape;
  }

  private restart(lengths: readonly number[]): void {
    this.steps = [{ monomial: new Array(this.ordering.variableCount).fill(0), parent: -1, variable: -1 }];
    this.lengths = [];
    this.recorded = new MonomialTable();
    this.knownShape = undefined;
    for (const length of lengths) this.advance(length);
  }

  private advance(length: number): void {
    const { steps, ordering } = this;
    const { monomial } = steps[this.lengths.length];
    this.recorded.add(monomial);
    this.lengths.push(length);
    if (length === 0) return;
    for (const factor of this.variables) {
      // A monomial passes this test just once: when the largest of its divisors is recorded.
      const product = timesPower(monomial, factor, 1);
      if (!this.divisorsExceed(product, 0)) continue;
      const variable = this.variables.find((v) => product[v] > 0) as number;
      let [low, high] = [this.lengths.length, steps.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (ordering.compare(steps[middle].monomial, product) < 0) low = middle + 1;
        else high = middle;
      }
      steps.splice(low, 0, {
        monomial: product,
        parent: this.recorded.indexOf(timesPower(product, variable, -1)),
        variable,
      });
    }
  }

  /** Whether each quotient of the monomial by a variable was recorded with more than this length. */
  private divisorsExceed(monomial: Monomial, length: number): boolean {
    return monomial.every((exponent, variable) => {
      if (exponent === 0) return true;
      const index = this.recorded.indexOf(timesPower(monomial, variable, -1));
      return index >= 0 && this.lengths[index] > length;
    });
  }

  private findShape(): Shape {
    const { chainVariable } = this;
    const standard: Monomial[] = [];
    const leaders: Monomial[] = [];
    const relations: number[] = [];
    const termCounts: number[] = [];
    for (const [index, { monomial }] of this.steps.entries()) {
      const length = this.lengths[index];
      const inChain = (exponent: number): Monomial =>
        exponent === 0 ? monomial : timesPower(monomial, chainVariable, exponent);
      for (let exponent = 0; exponent < length; exponent++) standard.push(inChain(exponent));
      if (length === 0 || (chainVariable >= 0 && this.divisorsExceed(monomial, length))) {
        leaders.push(inChain(length));
        relations.push(index);
        termCounts.push(standard.length + 1);
      }
    }
    const monomials = new Uint32Array(termCounts.reduce((sum, count) => sum + count, 0));
    let term = 0;
    for (const [element, count] of termCounts.entries()) {
      monomials[term++] = standard.length + element;
      for (let i = count - 2; i >= 0; i--) monomials[term++] = i;
    }
    const { variableCount } = this.ordering;
    const exponents = new Int32Array((standard.length + leaders.length) * variableCount);
    for (const [i, monomial] of standard.concat(leaders).entries()) exponents.set(monomial, i * variableCount);
    return { support: { variableCount, exponents, lengths: Uint32Array.from(termCounts), monomials }, relations };
  }
}

/** The variable that has no weight until the last rows of the matrix, which weigh nothing else. */
function tieBreaker({ matrix }: Ordering): number {
  const variable = matrix.at(-1)?.findIndex((weight) => weight !== 0) ?? -1;
  if (variable < 0) return -1;
  const lastRows = matrix.slice(matrix.findIndex((row) => row[variable] !== 0));
  return lastRows.every((row) => row.every((weight, i) => weight === 0 || i === variable)) ? variable : -1;
}
