import { multiplyOverIntegers, type PollOptions } from '@modlift/univariate';
import { type Ball, complexRoots, type IntegerPolynomial, type Root } from '@modlift/univariate-q';
import { addBalls, ballsMeet, exactBall, multiplyBalls } from '@modlift/univariate-q/internal';
import type { Enclose } from '../coordinate';

/** A number by its minimal polynomial, and all roots of that. */
export interface Algebraic {
  readonly minimal: IntegerPolynomial;
  readonly root: Root;
  readonly conjugates: readonly Root[];
}

function mayVanish(f: IntegerPolynomial, ball: Ball, bits: number): boolean {
  const value = f.reduceRight((sum, c) => addBalls(multiplyBalls(sum, ball, bits), exactBall(c)), exactBall(0n));
  return ballsMeet(value, exactBall(0n));
}

/** The roots of some irreducible polynomials. Those of the `others` are told apart from them, but not isolated. */
export class RootSet {
  private readonly numbers: Algebraic[];
  private readonly rest: IntegerPolynomial;

  constructor(wanted: readonly IntegerPolynomial[], others: readonly IntegerPolynomial[], options: PollOptions) {
    this.numbers = wanted.flatMap((minimal) =>
      complexRoots(minimal, options).map((root, _, conjugates) => ({ minimal, root, conjugates })),
    );
    this.rest = others.reduce((a, b) => multiplyOverIntegers(a, b), [1n]);
  }

  /** The wanted root that a number is, or undefined if it is none. It must be a root of one of the polynomials. */
  identify(enclose: Enclose): Algebraic | undefined {
    for (let bits = 64, candidates = this.numbers; ; bits *= 2) {
      const ball = enclose(bits);
      candidates = candidates.filter(({ root }) => ballsMeet(root.enclosure(bits), ball));
      if (candidates.length === 0) return undefined;
      if (candidates.length === 1 && !mayVanish(this.rest, ball, bits)) return candidates[0];
    }
  }
}
