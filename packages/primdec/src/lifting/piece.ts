import { productsModulo } from '@modlift/fglm/internal';
import { liftVector } from '@modlift/modular/internal';
import type { Rational } from '@modlift/number-theory';
import { concatenate } from '@modlift/number-theory/internal';
import { type Coefficients, univariateRing } from '@modlift/univariate';
import { factorOverRationals, type IntegerPolynomial, splitContent } from '@modlift/univariate-q';
import { type Branch, liftedBranch, monicImage } from './branch';

/** Modulo a prime, the points whose variables are the coordinates at the roots of a monic square-free f. */
export interface PieceImage {
  readonly prime: number;
  readonly f: Coefficients<number>;
  readonly coordinates: readonly Uint32Array[];
}

/** A union of irreducible branches of one multiplicity, known only modulo primes. */
export interface Piece {
  /** The test images come first. */
  readonly images: readonly PieceImage[];
  readonly testCount: number;
  readonly multiplicity: number;
  /** So many linear forms have been tried for a cut. */
  readonly tried: number;
  /** The irreducible polynomials that the values of those forms were found to satisfy. */
  readonly known: readonly IntegerPolynomial[];
}

/** Thrown when the images of a piece contradict each other. */
export class Contradiction extends Error {}

export function degreeOfPiece({ images }: Piece): number {
  return images[0].f.length - 1;
}

/** The fractions with one vector of residues for each image, or undefined if the primes are too few. */
function lift(piece: Piece, vectors: Uint32Array[], denominator: bigint, poll: () => void): Rational[] | undefined {
  const images = vectors.map((residues, index) => ({ prime: piece.images[index].prime, residues }));
  const lifted = liftVector(images, piece.testCount, denominator, poll);
  if (lifted === 'refuted') throw new Contradiction();
  return lifted === 'unstable' ? undefined : lifted;
}

/** The irreducible factors over Q of a square-free polynomial with one monic image for each of the piece's, if it lifts. */
export function liftFactors(
  piece: Piece,
  polynomials: readonly Coefficients<number>[],
  poll: () => void,
): IntegerPolynomial[] | undefined {
  // Denominators tend to grow from the top down.
  const fromTop = polynomials.map((f) => Uint32Array.from(f).reverse());
  const lifted = lift(piece, fromTop, 1n, poll);
  const whole = lifted && splitContent(lifted.reverse()).primitive;
  return whole && factorOverRationals(whole, { poll }).factors.map(({ factor }) => factor);
}

/** The irreducible branches of a piece, or undefined if the primes are too few. */
export function liftPiece(piece: Piece, poll: () => void): Branch[] | undefined {
  const { images, multiplicity } = piece;
  const eliminants = images.map(({ f }) => f);
  const factors = liftFactors(piece, eliminants, poll);
  const branches: Branch[] = [];
  for (const factor of factors ?? []) {
    const degree = factor.length - 1;
    const vectors = images.map((image) => {
      const ring = univariateRing(image.prime);
      const f = monicImage(ring, factor) as Coefficients<number>;
      return concatenate(productsModulo(ring, image.coordinates, ring.derivative(f), f));
    });
    const values = lift(piece, vectors, factor[degree], poll);
    if (!values) return undefined;
    const numerators = images[0].coordinates.map((_, variable) =>
      values.slice(variable * degree, (variable + 1) * degree),
    );
    branches.push(liftedBranch(factor, factor[degree], numerators, multiplicity));
  }
  return factors && branches;
}
