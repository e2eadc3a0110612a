import { bitLength } from '@modlift/number-theory';
import { type Point, shift } from './ball';

/** (re + i·im)·2^exponent in doubles, with an exponent of its own because that of a double is far too short. */
export interface Wide {
  readonly re: number;
  readonly im: number;
  readonly exponent: number;
}

const powers = /* @__PURE__ */ Float64Array.from({ length: 1024 }, (_, k) => 2 ** (8 - k));

/** 2^exponent for a whole exponent up to 8, or 0 where that would underflow. */
export function powerOfTwo(exponent: number): number {
  return exponent > -1000 ? powers[8 - exponent] : 0;
}

/** The leading 50 bits, as a number whose larger part is about 1, and the next 50 bits on the same scale. */
export function toWide({ re, im, exponent }: Point): Wide & { readonly lowRe: number; readonly lowIm: number } {
  const bits = Math.max(bitLength(re), bitLength(im));
  const [x, y] = [shift(re, 100 - bits), shift(im, 100 - bits)];
  return {
    re: Number(x >> 50n) * 2 ** -50,
    im: Number(y >> 50n) * 2 ** -50,
    lowRe: Number(BigInt.asUintN(50, x)) * 2 ** -100,
    lowIm: Number(BigInt.asUintN(50, y)) * 2 ** -100,
    exponent: exponent + bits,
  };
}

/** The differences from one node to all, each with a relative error below 2^−48 and a mantissa from 2^−40 to 3. */
export interface Differences {
  readonly re: Float64Array;
  readonly im: Float64Array;
  readonly exponents: Int32Array;
}

/** Gives node i minus each node. The nodes must be distinct. */
export function differenceTable(nodes: readonly Point[]): (i: number) => Differences {
  const wides = nodes.map(toWide);
  return (i) => {
    const re = new Float64Array(nodes.length);
    const im = new Float64Array(nodes.length);
    const exponents = new Int32Array(nodes.length);
    const x = wides[i];
    for (let j = 0; j < nodes.length; j++) {
      const y = wides[j];
      exponents[j] = Math.max(x.exponent, y.exponent);
      const a = powerOfTwo(x.exponent - exponents[j]);
      const b = powerOfTwo(y.exponent - exponents[j]);
      re[j] = a * x.re - b * y.re + (a * x.lowRe - b * y.lowRe);
      im[j] = a * x.im - b * y.im + (a * x.lowIm - b * y.lowIm);
      if (j === i || Math.abs(re[j]) + Math.abs(im[j]) > 2 ** -39) continue;
      const exact = toWide(subtractPoints(nodes[i], nodes[j]));
      re[j] = exact.re + exact.lowRe;
      im[j] = exact.im + exact.lowIm;
      exponents[j] = exact.exponent;
    }
    return { re, im, exponents };
  };
}

export function subtractPoints(a: Point, b: Point): Point {
  const exponent = Math.min(a.exponent, b.exponent);
  const [left, right] = [a.exponent - exponent, b.exponent - exponent];
  return { re: shift(a.re, left) - shift(b.re, right), im: shift(a.im, left) - shift(b.im, right), exponent };
}

/** The product of the differences from node i, and log₂ of the least of them. */
export function productAndGap({ re, im, exponents }: Differences, i: number): { product: Wide; logGap: number } {
  let x = 1;
  let y = 0;
  let exponent = 0;
  let logGap = Infinity;
  const normalize = (): void => {
    const excess = Math.round(Math.log2(Math.abs(x) + Math.abs(y)));
    x *= 2 ** -excess;
    y *= 2 ** -excess;
    exponent += excess;
  };
  for (let j = 0; j < re.length; j++) {
    if (j === i) continue;
    const next = x * re[j] - y * im[j];
    y = x * im[j] + y * re[j];
    x = next;
    exponent += exponents[j];
    if (j % 8 === 0) normalize();
    logGap = Math.min(logGap, exponents[j] + Math.log2(re[j] * re[j] + im[j] * im[j]) / 2);
  }
  normalize();
  return { product: { re: x, im: y, exponent }, logGap };
}
