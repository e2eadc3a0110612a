import { InputError } from '@modlift/polynomial';
import type { Question } from '../protocol';
import type { OperationOptions } from './outcome';

/** Advice names the fields of the form. */
export const optionNames = {
  variables: 'the field “Variables”',
  parameters: 'the field “Parameters”',
  characteristic: 'the field “Characteristic”',
  order: 'the field “Ordering”',
  minimalPolynomial: 'the field “Minimal polynomial”',
  imaginary: 'the field “Imaginary unit”',
};

export const switchNames = { complex: '“Complex solutions”', families: '“Families in full”' };

function wholeNumber(field: string, text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new InputError('option', `expected a whole number under “${field}”, got ${JSON.stringify(text.slice(0, 40))}`);
}

/** The form's fields under the names and types that the libraries use. */
export function optionsOf(question: Question): OperationOptions {
  const given = (field: keyof Question): string | undefined => question[field]?.trim() || undefined;
  const digits = given('digits');
  const numbers = (field: keyof Question, name: string): number[] | undefined =>
    given(field)
      ?.match(/[^\s,;]+/g)
      ?.map((text) => wholeNumber(name, text));
  return {
    find: given('find'),
    order: given('order'),
    variables: given('variables'),
    parameters: given('parameters'),
    minimalPolynomial: given('minimalPolynomial'),
    imaginary: given('imaginary'),
    characteristic: given('characteristic'),
    digits: digits === undefined ? undefined : wholeNumber('Digits of solutions', digits),
    firstPrimes: numbers('firstPrimes', 'First primes') ?? [],
    weights: numbers('weights', 'Weights'),
    prove: given('prove') !== undefined,
    complex: given('complex') !== undefined,
    families: given('families') === undefined ? undefined : true,
    optionNames,
    refusesNumberFields: question.operation === 'adjoint',
    maxDegreeName: '--max-degree on the command line',
  };
}
