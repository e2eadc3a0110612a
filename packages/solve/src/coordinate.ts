// From balls around a number to its digits.
import { absolute, type Rational } from '@modlift/number-theory';
import type { Ball } from '@modlift/univariate-q';
import { ballAround } from '@modlift/univariate-q/internal';
import type { Part } from './axes';
import { type Decimal, roundInterval, roundRational, ZERO } from './decimal';
import { doubleOfInterval, nearestDouble } from './double';

export interface Coordinate {
  /** A part is zero only if it is exactly zero, so its sign is exact. */
  readonly re: Decimal;
  readonly im: Decimal;
  readonly nearest: { readonly re: number; readonly im: number };
  /** It has at least `firstBitsOf(digits)` good bits. */
  readonly ball: Ball;
  readonly exact?: Rational;
  readonly closedForm?: string;
  readonly multipleOfPi?: Rational;
}

/** A ball around one number, with about that many good bits. */
export type Enclose = (bits: number) => Ball;

interface Irrational {
  readonly enclose: Enclose;
  /** Whether a part, whose interval at these bits holds zero, is known to be zero. */
  isZero(part: Part, bits: number): boolean;
  /** An irrational number is no tie, so refining ends. One part of a non-real number can be, as in 1/8 + i√2 to two digits. */
  readonly mayTie: boolean;
}

/** Bits beyond the digits, so that the first enclosure nearly always decides the rounding. */
export const SPARE_BITS = 24;

/** A part that is still undecided with this many bits beyond its digits is taken to lie on a tie. */
const TIE_BITS = 256;

function bitsOf(digits: number): number {
  return Math.max(53, Math.ceil(digits * Math.log2(10)));
}

export function firstBitsOf(digits: number): number {
  return bitsOf(digits) + SPARE_BITS;
}

export function rationalCoordinate(exact: Rational, digits: number): Coordinate {
  const nearest = { re: nearestDouble(exact), im: 0 };
  return { re: roundRational(exact, digits), im: ZERO, nearest, ball: ballAround(exact, firstBitsOf(digits)), exact };
}

/** A part on a tie gets one more digit, which is right on either side of the tie. Both doubles beside a tie are nearest. */
function roundPart({ enclose, isZero, mayTie }: Irrational, part: Part, digits: number): [Decimal, number] {
  for (let bits = firstBitsOf(digits); ; bits *= 2) {
    const { [part]: centre, radius, exponent } = enclose(bits);
    if (absolute(centre) <= radius && isZero(part, bits)) return [ZERO, 0];
    const isTie = mayTie && radius << BigInt(bitsOf(digits) + TIE_BITS) < absolute(centre);
    const decimal =
      roundInterval(centre, radius, exponent, digits) ??
      (isTie ? roundInterval(centre, radius, exponent, digits + 1) : undefined);
    const double = decimal && doubleOfInterval(centre, isTie ? 0n : radius, exponent);
    if (decimal && double !== undefined) return [decimal, double];
  }
}

export function roundCoordinate(number: Irrational, digits: number): Coordinate {
  const [[re, x], [im, y]] = [roundPart(number, 're', digits), roundPart(number, 'im', digits)];
  return { re, im, nearest: { re: x, im: y }, ball: number.enclose(firstBitsOf(digits)) };
}

export function signOf({ significand }: Decimal): number {
  return Number(significand > 0n) - Number(significand < 0n);
}

export function isReal({ im }: Pick<Coordinate, 'im'>): boolean {
  return im.significand === 0n;
}
