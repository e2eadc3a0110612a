import { modularInverse } from '@modlift/number-theory';
import {
  type Coefficients,
  multiplyOverIntegers as multiply,
  type PollOptions,
  type UnivariateRing,
  univariateRing,
} from '@modlift/univariate';
import { type IntegerPolynomial, leading, subtract } from '../polynomial';

/** A monic product, and for an inner node the cofactors with s·left + t·right ≡ 1. */
interface Tree {
  product: IntegerPolynomial;
  split?: { readonly left: Tree; readonly right: Tree; s: IntegerPolynomial; t: IntegerPolynomial };
}

/** Multiplies a modulus by a factor of itself. Corrections are computed in `ring`, modulo that factor. */
interface Step {
  readonly from: bigint;
  readonly ring: UnivariateRing<number | bigint>;
}

/**
 * Quadratic Hensel lifting of coprime monic factors on a tree (von zur Gathen and Gerhard, Modern Computer Algebra,
 * chapter 15). The cofactors stay one step behind, since the last step does not need them.
 */
export class HenselLifting {
  modulus: bigint;
  private exponent = 1;
  private lastStep: Step | undefined;
  private readonly leaves: Tree[];
  private readonly root: Tree;

  constructor(
    private readonly f: IntegerPolynomial,
    private readonly prime: number,
    factors: readonly Coefficients<number>[],
    private readonly options: PollOptions,
  ) {
    this.modulus = BigInt(prime);
    this.leaves = factors.map((factor) => ({ product: factor.map(BigInt) }));
    this.root = buildTree(univariateRing(prime, options), this.leaves);
  }

  /** The factors modulo prime^exponent, in their original order. */
  liftTo(exponent: number): IntegerPolynomial[] {
    if (exponent > 2 * this.exponent) this.liftTo(Math.ceil(exponent / 2));
    if (exponent > this.exponent) {
      const growth = BigInt(this.prime) ** BigInt(exponent - this.exponent);
      const small = growth < 2 ** 31 ? univariateRing(Number(growth), this.options) : undefined;
      const step = { from: this.modulus, ring: (small ?? univariateRing(growth, this.options)) as Step['ring'] };
      this.modulus *= growth;
      this.exponent = exponent;
      const ring = univariateRing(this.modulus);
      lift(
        this.root,
        ring.multiply(this.f, [modularInverse(leading(this.f), this.modulus) as bigint]),
        step,
        this.lastStep,
      );
      this.lastStep = step;
    }
    return this.leaves.map(({ product }) => product);
  }
}

/** Joins the two of least degree first, as Huffman does, which keeps large factors near the root. */
function buildTree(ring: UnivariateRing<number>, leaves: readonly Tree[]): Tree {
  const trees = leaves.slice();
  while (trees.length > 1) {
    const [right, left] = trees.sort((a, b) => a.product.length - b.product.length).splice(0, 2);
    const [g, h] = [ring.from(left.product), ring.from(right.product)];
    const { s, t } = ring.extendedGcd(g, h);
    trees.push({
      product: ring.multiply(g, h).map(BigInt),
      split: { left, right, s: s.map(BigInt), t: t.map(BigInt) },
    });
  }
  return trees[0];
}

function lift(tree: Tree, product: IntegerPolynomial, step: Step, lastStep: Step | undefined): void {
  tree.product = product;
  const { split } = tree;
  if (!split) return;
  const [g, h] = [split.left.product, split.right.product];
  if (lastStep) {
    const error = subtract(subtract([1n], multiply(split.s, g)), multiply(split.t, h));
    [split.s, split.t] = correct([split.s, split.t], error, [g, h], split.s, lastStep);
  }
  const [right, left] = correct([h, g], subtract(product, multiply(g, h)), [g, h], split.s, step);
  lift(split.left, left, step, lastStep);
  lift(split.right, right, step, lastStep);
}

type Pair = readonly [IntegerPolynomial, IntegerPolynomial];

/** Adds to the pair the (x, y) with x·g + y·h ≡ error and deg x < deg h, where s is the inverse of g modulo h. */
function correct(pair: Pair, error: IntegerPolynomial, [g, h]: Pair, s: IntegerPolynomial, { from, ring }: Step): Pair {
  const divideByH = ring.divisionBy(h);
  const scaled = ring.from(error.map((coefficient) => coefficient / from));
  const x = divideByH(ring.multiply(divideByH(scaled).remainder, s)).remainder;
  const y = divideByH(ring.subtract(scaled, ring.multiply(x, g))).quotient;
  const shifted = (correction: Coefficients<number | bigint>): IntegerPolynomial =>
    correction.map((coefficient) => -from * BigInt(coefficient));
  return [subtract(pair[0], shifted(x)), subtract(pair[1], shifted(y))];
}
