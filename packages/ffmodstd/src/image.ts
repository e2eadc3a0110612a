// Rational functions as an image modulo a prime, whose residues match by position, and as what is lifted from such images.
import type { Shape } from '@modlift/interpolation/internal';
import type { Layout, RationalVector } from '@modlift/modular';
import { lcm, type Rational } from '@modlift/number-theory';
import { startsOf } from '@modlift/polynomial/internal';
import type { GroundCoefficients } from './polynomials';

/** For each part, the first polynomial of the support and the one after its last. */
function rangesOf({ representatives, groups }: Shape): [number, number][] {
  let end = 0;
  return [...representatives.map(() => 1), ...groups].map((count) => {
    end += count;
    return [end - count, end];
  });
}

/** Each denominator is a part, and so are the numerators of each polynomial together. */
export function partsOf(shape: Shape): Uint32Array {
  const { lengths } = shape.support;
  return Uint32Array.from(rangesOf(shape), (range) => lengths.subarray(...range).reduce((sum, n) => sum + n, 0));
}

/**
 * A short name for the places of all residues. Images that have the same by accident fail the test. Checkpoints hold
 * these names, so they must never change.
 */
export function digestOf({ lengths, labels }: Layout, { support, classOf }: Shape): string {
  const mix = (state: number, word: number): number => Math.imul(state ^ (state >>> 15), 0x9e3779b1) + word;
  const hash = (words: ArrayLike<number>): number => {
    let state = words.length;
    for (let i = 0; i < words.length; i++) state = mix(state, words[i]) | 0;
    return state >>> 0;
  };
  const names = labels?.names.map((name) => hash(name.split(',').map(Number))) ?? [];
  const monomials = labels?.indexes.map((index) => names[index]) ?? [];
  const lists = [lengths, monomials, classOf, support.lengths, support.exponents, support.monomials];
  return lists.map((words) => hash(words).toString(36)).join('-');
}

/** Fractions times a factor that all their denominators divide. */
function cleared(texts: readonly string[], factor: bigint): readonly string[] {
  if (factor === 1n) return texts;
  const cofactors = new Map<string, bigint>([['', factor]]);
  return texts.map((text) => {
    const slash = text.indexOf('/');
    const below = slash < 0 ? '' : text.slice(slash + 1);
    const cofactor = cofactors.get(below) ?? factor / BigInt(below);
    cofactors.set(below, cofactor);
    const above = slash < 0 ? text : text.slice(0, slash);
    return cofactor === 1n ? above : `${BigInt(above) * cofactor}`;
  });
}

function commonDenominator(texts: readonly string[], start: bigint): bigint {
  const seen = new Set<string>();
  let common = start;
  for (const text of texts) {
    const slash = text.indexOf('/');
    if (slash >= 0) seen.add(text.slice(slash + 1));
  }
  for (const digits of seen) {
    const denominator = BigInt(digits);
    if (common % denominator !== 0n) common = lcm(common, denominator);
  }
  return common;
}

/** A function of the polynomials of the support that reads one part at a time, and keeps the denominators. */
function reader<Value>(shape: Shape, read: (part: number) => Value[]): (polynomial: number) => Value[] {
  const { lengths } = shape.support;
  const [starts, ranges] = [startsOf(shape.support), rangesOf(shape)];
  const partOf = new Uint32Array(lengths.length);
  for (const [part, range] of ranges.entries()) partOf.fill(part, ...range);
  const denominators: Value[][] = [];
  let last: { part: number; values: Value[] } | undefined;
  return (polynomial) => {
    const part = partOf[polynomial];
    if (part < shape.representatives.length) {
      denominators[part] ??= read(part);
      return denominators[part];
    }
    if (last?.part !== part) last = { part, values: read(part) };
    const start = starts[polynomial] - starts[ranges[part][0]];
    return last.values.slice(start, start + lengths[polynomial]);
  };
}

/** A fraction is written with coprime integers: those that the least common denominator gives, as one number is 1. */
export function liftedCoefficients(shape: Shape, parts: readonly RationalVector[]): GroundCoefficients<Rational> {
  const textsOf = reader(shape, (part) => parts[part].texts());
  const least: bigint[] = [];
  return {
    values: reader(shape, (part) => parts[part].values()),
    texts(numerator, denominator) {
      const [above, below] = [textsOf(numerator), textsOf(denominator)];
      least[denominator] ??= commonDenominator(below, 1n);
      const factor = commonDenominator(above, least[denominator]);
      return [cleared(above, factor), cleared(below, factor)];
    },
  };
}
