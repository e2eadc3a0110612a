import type { Rational } from '@modlift/number-theory';
import { unpackText } from './packed-text';

/**
 * Fractions in lowest terms, kept as decimal text outside the JavaScript heap: large results are mostly
 * printed, and the workers that lifted them have then done the conversion.
 */
export class RationalVector {
  /** The bytes of `texts()`, with a comma after each fraction. The bytes may lie in shared memory. */
  readonly ascii: Uint8Array;

  /** @internal Packed bytes are unpacked whenever they are asked for. */
  constructor(bytes: Uint8Array, isPacked = false) {
    this.ascii = bytes;
    if (isPacked) Object.defineProperty(this, 'ascii', { get: () => unpackText(bytes) });
  }

  /** Each as `-3/4`, or `5` for an integer. */
  texts(): string[] {
    // Browsers decode no shared memory.
    return new TextDecoder().decode(this.ascii.slice()).split(',').slice(0, -1);
  }

  values(): Rational[] {
    const denominators = new Map<string, bigint>();
    return this.texts().map((text) => {
      const [numerator, digits = '1'] = text.split('/');
      const denominator = denominators.get(digits) ?? BigInt(digits);
      denominators.set(digits, denominator);
      return { numerator: BigInt(numerator), denominator };
    });
  }
}
