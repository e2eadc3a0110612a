// Zeros that are not integral at a prime have no image modulo it. The Newton polytopes can show that there are none.
import { packedF4 } from '@modlift/f4';
import type { Run, Task } from '@modlift/modular';
import { absolute, bitLength, type Rational } from '@modlift/number-theory';
import {
  type Ordering,
  type Polynomial,
  type PolynomialRing,
  packPolynomials,
  parseOrdering,
  totalDegree,
  unpackPolynomials,
} from '@modlift/polynomial';
import { leadingMonomialsOf, timesPower } from '@modlift/polynomial/internal';
import { sameMonomials } from '../leading-monomials';
import { leadsOf, type Polynomials } from './candidates';
import { basisOverIntegers, imageOf, largestOf, overIntegers, Stop, unlessStopped } from './exact';
import { initialSystems } from './initial-forms';

/** The bounds of the budget, in comparisons of terms, and what it gets for each bit that the other proof may have to lift. */
const FEWEST_STEPS = 2 ** 13;
const MOST_STEPS = 2 ** 20;
const STEPS_PER_BIT = 4;

/** F4 polls after each matrix and within large ones, and its matrices grow. So its nth poll counts as n² steps and these. */
const POLL_STEPS = 2 ** 6;

/** What a row of an exact reduction counts as, beside its terms. */
const ROW_STEPS = 2 ** 6;

/** Limits on the degree of an initial form, and on the factors of an exact reduction. */
const HIGHEST_DEGREE = 256;
const LARGEST_FACTOR = 2n ** 512n;

interface Claim {
  readonly generators: Polynomials<Rational>;
  readonly basis: Polynomials<Rational>;
}

/** The product of the highest degrees, one for each variable. */
export function bezoutNumber<T>(generators: Polynomials<T>, variableCount: number): number {
  const degrees = generators.map((f) => totalDegree(f)).sort((a, b) => b - a);
  return degrees.slice(0, variableCount).reduce((product, degree) => product * degree, 1);
}

/** The coefficients of the homogenized basis can have about the Bézout number times the bits of the generators'. */
function budgetFor(generators: Polynomials<Rational>, variableCount: number): number {
  const bezout = bezoutNumber(generators, variableCount);
  const bits = bitLength(largestOf(overIntegers(generators, variableCount)));
  return Math.min(Math.max(STEPS_PER_BIT * bezout * bits, FEWEST_STEPS), MOST_STEPS);
}

/** The work on one claim at one prime. */
class EscapeSearch {
  private stepsLeft: number;
  /** The initial systems that have no zero, as text. */
  private readonly empty: Set<string> = new Set();
  private readonly variables: readonly number[];

  constructor(
    private readonly claim: Claim,
    private readonly prime: number,
    private readonly ordering: Ordering,
    private readonly poll: () => void,
  ) {
    this.stepsLeft = budgetFor(claim.generators, ordering.variableCount);
    this.variables = [...new Array(ordering.variableCount).keys()];
  }

  /** Takes each set of coordinates that may vanish. Either no such zero escapes, or the two ideals agree at all of them. */
  findsNone(): boolean {
    const { variables, prime } = this;
    const image = imageOf(overIntegers(this.claim.generators, variables.length), prime);
    if (image.residues.includes(0)) return false;
    const polynomials = unpackPolynomials(image);
    const settled: number[] = [];
    for (let mask = 0; mask < 2 ** variables.length; mask++) {
      const zeros = variables.filter((i) => (mask >> i) & 1);
      if (zeros.some((i) => settled.includes(i)) || !this.mayEscape(polynomials, zeros)) continue;
      const variable = zeros.find((i) => this.agreeWhereZero(i));
      if (variable === undefined) return false;
      settled.push(variable);
    }
    return true;
  }

  private readonly spend = (steps: number): void => {
    this.stepsLeft -= steps;
    if (this.stepsLeft < 0) throw new Stop();
  };

  /** Whether a zero at which exactly these coordinates vanish may have another of negative valuation. */
  private mayEscape(polynomials: readonly Polynomial<number>[], zeros: readonly number[]): boolean {
    const restricted = polynomials
      .map((f) => f.filter(({ monomial }) => zeros.every((i) => monomial[i] === 0)))
      .filter((f) => f.length > 0);
    const others = this.variables.filter((i) => !zeros.includes(i));
    for (const system of initialSystems(restricted, others, this.spend)) if (this.mayVanishInTorus(system)) return true;
    return false;
  }

  /** False if Laurent polynomials, with the inverse of their variables' product as one more, generate the unit ideal. */
  private mayVanishInTorus(system: readonly Polynomial<number>[]): boolean {
    const { variables, prime } = this;
    const shifted = system.map((f) => {
      const least = variables.map((i) => f.reduce((e, { monomial }) => Math.min(e, monomial[i]), f[0].monomial[i]));
      return f.map(({ coefficient, monomial }) => ({
        coefficient,
        monomial: [...monomial.map((e, i) => e - least[i]), 0],
      }));
    });
    const monomials = shifted.flatMap((f) => f.map(({ monomial }) => monomial));
    if (monomials.some((monomial) => monomial.some((e) => e > HIGHEST_DEGREE))) return true;
    this.spend(8 * monomials.length);
    const text = JSON.stringify(shifted);
    if (this.empty.has(text)) return false;
    const product = [...variables.map((i) => Number(monomials.some((monomial) => monomial[i] > 0))), 1];
    const inverse = [
      { coefficient: 1, monomial: product },
      { coefficient: prime - 1, monomial: product.map(() => 0) },
    ];
    let polls = 0;
    const poll = (): void => {
      this.poll();
      this.spend(POLL_STEPS + (++polls) ** 2);
    };
    const packed = packPolynomials([...shifted, inverse], product.length);
    const { support } = packedF4(packed, prime, parseOrdering('dp', product.length), { poll });
    if (leadingMonomialsOf(support)[0].some((e) => e > 0)) return true;
    this.empty.add(text);
    return false;
  }

  /** Whether J = I + x·J, for the ideal J of the basis. Nakayama's lemma then gives J = I near the hyperplane x = 0. */
  private agreeWhereZero(variable: number): boolean {
    const { generators, basis } = this.claim;
    const multiples = basis.map((g) =>
      g.map((term) => ({ ...term, monomial: timesPower(term.monomial, variable, 1) })),
    );
    const sum = overIntegers([...multiples, ...generators], this.variables.length);
    let counted = 0;
    const found = basisOverIntegers(sum, this.prime, this.ordering, ({ operations }, factor = 0n) => {
      this.poll();
      this.spend(absolute(factor) > LARGEST_FACTOR ? MOST_STEPS : ROW_STEPS + operations - counted);
      counted = operations;
    });
    return found !== undefined && sameMonomials(leadingMonomialsOf(found.support), leadsOf(basis));
  }
}

export const escapeTask: Task<Claim, { prime: number; ordering: string; variableCount: number }, boolean> = {
  name: 'modstd/escaping-zeros',
  run(claim, { prime, ordering, variableCount }, poll) {
    const search = new EscapeSearch(claim, prime, parseOrdering(ordering, variableCount), poll);
    return unlessStopped(() => search.findsNone()) ?? false;
  },
};

/** The method of `GroundField` for Q. */
export function hasNoEscapingZeros(
  { ordering: { name, variableCount } }: PolynomialRing<Rational>,
  generators: Polynomials<Rational>,
  basis: Polynomials<Rational>,
  prime: number,
  run: Run,
): Promise<boolean> {
  return run.execute('prove', escapeTask, { generators, basis }, { prime, ordering: name, variableCount });
}
