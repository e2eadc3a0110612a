import { type Rational, rational } from '@modlift/number-theory';
import { inputLimits } from './limits';
import type { Scanner } from './scanner';

/** The exact value of the scanner's number: `12`, `1.25`, `3e-2` or Mathematica's `3*^-2`. */
export function readNumber(scanner: Scanner): Rational {
  const { value } = scanner;
  if (value.length < 16 && /^\d+$/.test(value)) return rational(BigInt(Number(value)));
  const [mantissa, exponent = '0'] = value.split(/[eE]|\*\^/);
  const [whole, fraction = ''] = mantissa.split('.');
  const shift = Number(exponent.replace('−', '-')) - fraction.length;
  if (Math.max(whole.length + fraction.length + Math.max(shift, 0), -shift) > inputLimits.digits) {
    scanner.refuse('limit', `this number is too large: the limit is ${inputLimits.digits} digits`);
  }
  const digits = BigInt(whole + fraction);
  if (shift === 0) return rational(digits);
  return shift > 0 ? rational(digits * 10n ** BigInt(shift)) : rational(digits, 10n ** BigInt(-shift));
}
