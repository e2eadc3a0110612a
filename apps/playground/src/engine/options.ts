import { InputError } from '@modlift/polynomial';
import type { SolveOptions } from 'modlift';
import type { Question } from '../protocol';

function wholeNumber(field: string, text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new InputError('option', `expected a whole number under “${field}”, got ${JSON.stringify(text.slice(0, 40))}`);
}

/** The form's fields under the names and types that the libraries use. */
export function optionsOf(question: Question): SolveOptions {
  const given = (field: keyof Question): string | undefined => question[field]?.trim() || undefined;
  const [characteristic, digits] = [given('characteristic'), given('digits')];
  const primes = given('firstPrimes')?.match(/[^\s,;]+/g) ?? [];
  return {
    order: given('order'),
    variables: given('variables'),
    minimalPolynomial: given('minimalPolynomial'),
    characteristic: characteristic === undefined ? undefined : wholeNumber('Characteristic', characteristic),
    digits: digits === undefined ? undefined : wholeNumber('Digits of solutions', digits),
    firstPrimes: primes.map((prime) => wholeNumber('First primes', prime)),
    prove: given('prove') !== undefined,
    complex: given('complex') !== undefined,
  };
}

const fieldOfFlag: Record<string, string> = { vars: 'Variables', minpoly: 'Minimal polynomial', order: 'Ordering' };

/** The readers' advice names the flags of the command line. */
export function inWordsOfTheForm(message: string): string {
  return message.replace(/--(vars|minpoly|order)\b/g, (_, flag: string) => `the field “${fieldOfFlag[flag]}”`);
}
