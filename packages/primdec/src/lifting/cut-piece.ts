// A piece is cut by the rational factors of a linear form's minimal polynomial, which tell at every prime which points
// belong together.
import { characteristicPolynomialModulo, composeModulo, productsModulo } from '@modlift/fglm/internal';
import { type Coefficients, type Factor, type UnivariateRing, univariateRing } from '@modlift/univariate';
import type { IntegerPolynomial } from '@modlift/univariate-q';
import { monicImage } from './branch';
import { degreeOfPiece, liftFactors, type Piece, type PieceImage } from './piece';

/** Up to this degree, a futile try of a form costs little. */
export const CHEAP_DEGREE = 300;

/** In a larger piece, a form is tried only if it takes each value this often on average. */
const LEAST_REPEATS = 3;

export function formCount({ coordinates }: PieceImage): number {
  return 2 * coordinates.length - 1;
}

/** The forms are the variables from the last, and then the last variable minus each other one. */
function formAt(ring: UnivariateRing<number>, { coordinates }: PieceImage, form: number): Coefficients<number> {
  const last = coordinates.length - 1;
  const at = (variable: number): Coefficients<number> => ring.from(Array.from(coordinates[variable]));
  return form <= last ? at(last - form) : ring.subtract(at(last), at(2 * last - form));
}

/** The values of a form as the roots of coprime polynomials, by how often each is taken. */
export function valuesOf(image: PieceImage, form: number): Factor<number>[] {
  const ring = univariateRing(image.prime);
  return ring.squareFreeFactors(characteristicPolynomialModulo(ring, formAt(ring, image, form), image.f));
}

/** The values at one image, unless there are so many that their polynomials will hardly lift before the piece does. */
export function fewValuesOf(image: PieceImage, form: number): Factor<number>[] | undefined {
  const values = valuesOf(image, form);
  const count = values.reduce((sum, { factor }) => sum + factor.length - 1, 0);
  const degree = image.f.length - 1;
  return degree <= CHEAP_DEGREE || count * LEAST_REPEATS <= degree ? values : undefined;
}

/** The points at which the form is a root of each cut, and last the others. */
export function cutImage(image: PieceImage, form: number, cuts: readonly IntegerPolynomial[]): PieceImage[] {
  if (cuts.length === 0) return [image];
  const ring = univariateRing(image.prime);
  const outer = cuts.map((cut) => ring.from(cut));
  let rest = image.f;
  const divisors = composeModulo(ring, outer, formAt(ring, image, form), image.f).map((value) => {
    const divisor = ring.gcd(rest, value);
    rest = ring.divide(rest, divisor).quotient;
    return divisor;
  });
  return [...divisors, rest].map((f) => ({
    ...image,
    f,
    coordinates: productsModulo(ring, image.coordinates, [1], f),
  }));
}

/**
 * The indices of the lists that have the shape of the first: a prime at which values collide gives another.
 * Undefined if that loses a test image, or all the other images.
 */
function alike<T>(
  { testCount }: Piece,
  lists: readonly (readonly T[])[],
  shapeOf: (item: T) => unknown,
): number[] | undefined {
  const shapes = lists.map((list) => list.map(shapeOf).join(';'));
  const kept = [...shapes.keys()].filter((index) => shapes[index] === shapes[0]);
  return kept.length > testCount && kept[testCount - 1] === testCount - 1 ? kept : undefined;
}

/** Irreducible polynomials whose roots are values of a form, and whether it has no other values. */
export interface Cuts {
  readonly cuts: IntegerPolynomial[];
  readonly areAll: boolean;
}

/** The polynomials met so far that divide the values at the first image. Symmetry gives many forms the same ones. */
export function knownCuts({ images, known }: Piece, values: readonly Factor<number>[]): Cuts {
  const ring = univariateRing(images[0].prime);
  let rest = values.reduce((product: Coefficients<number>, { factor }) => ring.multiply(product, factor), [1]);
  const cuts = known.filter((cut) => {
    const image = monicImage(ring, cut);
    const division = image && ring.divide(rest, image);
    if (division?.remainder.length !== 0) return false;
    rest = division.quotient;
    return true;
  });
  return { cuts, areAll: rest.length === 1 };
}

/** The factors over Q of those values that lift. There is a list of values for each image. */
export function liftedCuts(piece: Piece, values: readonly Factor<number>[][], poll: () => void): Cuts {
  const kept = alike(piece, values, ({ factor, multiplicity }) => [factor.length, multiplicity]);
  if (!kept) return { cuts: [], areAll: false };
  const good = { ...piece, images: kept.map((index) => piece.images[index]) };
  const lifted = values[0].map((_, part) => {
    const polynomials = kept.map((index) => values[index][part].factor);
    return liftFactors(good, polynomials, poll);
  });
  return { cuts: lifted.flatMap((factors) => factors ?? []), areAll: !lifted.includes(undefined) };
}

/** The cuts to make. If there are no other values, the roots of the longest are those that are left. */
export function neededCuts({ cuts, areAll }: Cuts): IntegerPolynomial[] {
  return cuts.toSorted((a, b) => a.length - b.length).slice(0, areAll ? -1 : undefined);
}

/** The pieces from the parts of each image. The piece stays whole if these do not match. */
export function piecesAfter(piece: Piece, form: number, { cuts }: Cuts, parts: readonly PieceImage[][]): Piece[] {
  const known = [...new Map([...piece.known, ...cuts].map((cut) => [cut.join(), cut])).values()];
  const whole = { ...piece, known, tried: form + 1 };
  const kept = alike(piece, parts, ({ f }) => f.length);
  if (!kept) return [whole];
  return parts[0]
    .map((_, part) => ({ ...whole, images: kept.map((index) => parts[index][part]) }))
    .filter((part) => degreeOfPiece(part) > 0);
}
