// One coordinate: its exact form, where it has a short one, beside its digits.
import { expressionToLatex } from '@modlift/formats/internal';
import { formatRational, type Rational } from '@modlift/number-theory';
import type { Value } from '@modlift/solve';

/** A longer form in square roots tells a reader nothing. The JSON has it. */
const LONGEST_FORM = 80;

function isExactly(decimal: string, { numerator, denominator }: Rational): boolean {
  const [mantissa, exponent = '0'] = decimal.split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  const places = fraction.length - Number(exponent);
  return places > 0 && BigInt(whole + fraction) * denominator === numerator * 10n ** BigInt(places);
}

function formOf({ exact, closedForm, multipleOfPi }: Value): string | undefined {
  if (exact) return formatRational(exact);
  if (multipleOfPi) return formatRational(multipleOfPi).replace(/\d+/, (top) => (top === '1' ? 'pi' : `${top}*pi`));
  return closedForm && closedForm.length <= LONGEST_FORM ? closedForm.replaceAll('sqrt(-1)', 'i') : undefined;
}

function digitsOf({ re, im }: Value, unit: string): string {
  if (im === '0') return re;
  if (re === '0') return im + unit;
  return `${re} ${im.startsWith('-') ? '-' : '+'} ${im.replace(/^-/, '')}${unit}`;
}

function describeValue(value: Value, form: string | undefined, digits: string, about: string): string {
  if (form === undefined) return digits;
  if (value.exact?.denominator === 1n) return form;
  return `${form} ${value.exact && isExactly(value.re, value.exact) ? '=' : about} ${digits}`;
}

export function valueAsText(value: Value): string {
  return describeValue(value, formOf(value), digitsOf(value, 'i'), '≈');
}

export function valueAsLatex(value: Value): string {
  const form = formOf(value);
  const digits = digitsOf(value, '\\,i').replace(/e\+?(-?\d+)/g, ' \\cdot 10^{$1}');
  return describeValue(value, form && expressionToLatex([])(form), digits, '\\approx');
}
