import { absolute, bitLength, gcd } from '@modlift/number-theory';

/** Room for a text of up to this size is used again. A new one each time would pile up until the collector came. */
const MOST_KEPT = 1 << 22;
let kept: Uint8Array = new Uint8Array(0);

function roomFor(size: number): Uint8Array {
  if (size > MOST_KEPT) return new Uint8Array(size);
  if (size > kept.length) kept = new Uint8Array(2 * size);
  return kept;
}

/**
 * Fractions with a common denominator in lowest terms, as ASCII with a comma after each. One gcd with the product of
 * the numerators tells all that can cancel, which is usually so little that the other gcds cost nothing.
 * `divisors` are what cancelled from the fractions other than 0, 1 and −1. The text lasts until the next call.
 */
export function lowestTerms(
  numerators: readonly bigint[],
  denominator: bigint,
  poll?: () => void,
): { text: Uint8Array; divisors: bigint[] } {
  const isTrivial = (numerator: bigint): boolean => numerator === 0n || absolute(numerator) === denominator;
  let product = 1n;
  for (const numerator of numerators) {
    poll?.();
    if (!isTrivial(numerator)) product = (product * numerator) % denominator;
  }
  const common = gcd(product, denominator);
  const endings = new Map<bigint, string>();
  const divisors: bigint[] = [];
  // A bit makes less than a third of a digit. Strings that were kept until the end would fill the heap.
  const bits = numerators.reduce((sum, n) => sum + bitLength(n), numerators.length * bitLength(denominator));
  const text = roomFor(Math.ceil(bits / 3) + 5 * numerators.length);
  const encoder = new TextEncoder();
  let length = 0;
  for (const numerator of numerators) {
    poll?.();
    const divisor = isTrivial(numerator) ? denominator : gcd(numerator % common, common);
    if (!isTrivial(numerator)) divisors.push(divisor);
    const ending = endings.get(divisor) ?? (divisor === denominator ? ',' : `/${denominator / divisor},`);
    endings.set(divisor, ending);
    length += encoder.encodeInto(`${numerator / divisor}${ending}`, text.subarray(length)).written;
  }
  return { text: text.subarray(0, length), divisors };
}
