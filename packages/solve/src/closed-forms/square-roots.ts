// A number is one in square roots if and only if its field is a tower of quadratic extensions. The conjugate x′ over
// the next field below then gives x = (x + x′)/2 + √(((x − x′)/2)²), where both numbers have a lower degree.
import { absolute, bitLength, type Rational, rational } from '@modlift/number-theory';
import type { PollOptions } from '@modlift/univariate';
import { factorOverRationals, type IntegerPolynomial, type Root } from '@modlift/univariate-q';
import { addBalls, ballAround, multiplyBalls, negateBall, scaleBall } from '@modlift/univariate-q/internal';
import type { Enclose } from '../coordinate';
import { pairPolynomials } from './pairs';
import { type Algebraic, RootSet } from './root-set';
import { rationalSurd, type Surd, squareRootOf } from './surd';

/** The polynomials of the pairs have 120 roots at this degree. */
export const MOST_DEGREE = 16;

/** Their coefficients have about as many bits as the minimal polynomial's, times the square of its degree. */
const MOST_PAIR_BITS = 2 ** 15;

/** x = mean + offset. */
interface Split {
  readonly mean: Algebraic;
  readonly square: Algebraic;
  readonly offset: Enclose;
}

function isPowerOfTwo(n: number): boolean {
  return (n & (n - 1)) === 0;
}

/** 1 if a number is the principal root of its square, and −1 if not. Its given part must not be zero. */
function signOfPart(enclose: Enclose, part: 're' | 'im'): bigint {
  for (let bits = 64; ; bits *= 2) {
    const { [part]: centre, radius } = enclose(bits);
    if (absolute(centre) > radius) return centre > 0n ? 1n : -1n;
  }
}

function quadratic([c, b, a]: IntegerPolynomial, enclose: Enclose): Surd {
  const [mean, discriminant] = [rational(-b, 2n * a), b * b - 4n * a * c];
  const offset: Enclose = (bits) => addBalls(enclose(bits), negateBall(ballAround(mean, bits)));
  const sign = signOfPart(offset, discriminant < 0n ? 'im' : 're');
  return [...rationalSurd(mean), ...squareRootOf(rationalSurd(rational(discriminant, 4n * a * a)), sign)];
}

/** Writes algebraic numbers in square roots. The work on a minimal polynomial serves all its roots. */
export class SquareRoots {
  private readonly sets: Map<string, RootSet> = new Map();
  private readonly pairs: Map<string, readonly [RootSet, RootSet]> = new Map();

  constructor(private readonly options: PollOptions = {}) {}

  /** Undefined if the number is none in square roots, or is past the limits. */
  express(minimal: IntegerPolynomial, enclose: Enclose): Surd | undefined {
    const degree = minimal.length - 1;
    if (degree === 2) return quadratic(minimal, enclose);
    const isTooLarge = degree > MOST_DEGREE || minimal.some((c) => bitLength(c) * degree * degree > MOST_PAIR_BITS);
    return isTooLarge || !isPowerOfTwo(degree) ? undefined : this.expressRootOf(minimal, enclose);
  }

  private expressRootOf(f: IntegerPolynomial, enclose: Enclose): Surd | undefined {
    const set = this.sets.get(f.join()) ?? this.rootsOf(f, Infinity);
    this.sets.set(f.join(), set);
    const x = set.identify(enclose);
    return x && this.expressNumber(x);
  }

  /** Only a factor whose degree is a power of 2 can serve. */
  private rootsOf(f: IntegerPolynomial, degreeBound: number): RootSet {
    const factors = factorOverRationals(f, this.options).factors.map(({ factor }) => factor);
    const wanted = factors.filter(({ length }) => length - 1 < degreeBound && isPowerOfTwo(length - 1));
    const others = factors.filter((factor) => !wanted.includes(factor));
    return new RootSet(wanted, others, this.options);
  }

  private expressNumber(x: Algebraic): Surd | undefined {
    const { minimal, root } = x;
    if (minimal.length === 2) return rationalSurd(root.rational as Rational);
    if (minimal.length === 3) return quadratic(minimal, (bits) => root.enclosure(bits));
    const [split] = this.splitsOf(x);
    if (!split) return undefined;
    const { mean, square, offset } = split;
    if (mean.root.rational?.numerator === 0n) {
      const radicand = this.expressNumber(square);
      const isNegative = square.root.real && signOfPart((bits) => square.root.enclosure(bits), 're') < 0n;
      return radicand && squareRootOf(radicand, signOfPart(offset, isNegative ? 'im' : 're'));
    }
    // The offset is split again, which finds √3 + √6 in √(9 + 6√2). That ends, as its next square has a lower degree.
    const even = square.minimal.flatMap((c) => [c, 0n]);
    const [first, second] = [this.expressNumber(mean), this.expressRootOf(even, offset)];
    return first && second && [...first, ...second];
  }

  /** The simplest first. For a real number the conjugate is real, and so is every root in the expression. */
  private splitsOf({ minimal, root, conjugates }: Algebraic): Split[] {
    const [means, squares] = this.pairsOf(minimal);
    const splitBy = (other: Root): Split[] => {
      const half = (sign: typeof negateBall, bits: number) =>
        scaleBall(addBalls(root.enclosure(bits), sign(other.enclosure(bits))), -1);
      const offset: Enclose = (bits) => half(negateBall, bits);
      const mean = means.identify((bits) => half((ball) => ball, bits));
      const square = mean && squares.identify((bits) => multiplyBalls(offset(bits), offset(bits), bits));
      return mean && square ? [{ mean, square, offset }] : [];
    };
    const sizeOf = ({ minimal, root }: Algebraic): number => (root.rational?.numerator === 0n ? 0 : minimal.length);
    const heightOf = ({ minimal }: Algebraic): number => Math.max(...minimal.map(bitLength));
    return conjugates
      .filter((other) => other !== root && (other.real || !root.real))
      .flatMap(splitBy)
      .sort(
        (a, b) =>
          sizeOf(a.square) - sizeOf(b.square) || sizeOf(a.mean) - sizeOf(b.mean) || heightOf(a.mean) - heightOf(b.mean),
      );
  }

  private pairsOf(f: IntegerPolynomial): readonly [RootSet, RootSet] {
    let sets = this.pairs.get(f.join());
    if (!sets) {
      const { means, squares } = pairPolynomials(f);
      sets = [this.rootsOf(means, f.length - 1), this.rootsOf(squares, f.length - 1)];
      this.pairs.set(f.join(), sets);
    }
    return sets;
  }
}
