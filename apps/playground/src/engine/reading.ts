import { type ReadOptions, readPolynomials, readSystem, type System } from '@modlift/formats';
import { remarkOnAbsentNames } from '@modlift/formats/internal';
import { InputError } from '@modlift/polynomial';
import { CommonNames } from 'modlift/internal';
import { type Question, takesSecond } from '../protocol';

/** A system, and in its ring the second ideal of an operation that takes one. */
export interface Given extends System {
  readonly second?: System['polynomials'];
}

/** A refusal whose line and column are those of the second input. */
export class SecondInputError extends InputError {}

function blameSecond(error: unknown): never {
  throw error instanceof InputError ? new SecondInputError(error.code, error.reason, error) : error;
}

async function readBoth(input: string, other: string, options: ReadOptions): Promise<Given> {
  const shared = { ...options, hasMoreInput: true };
  // An ordering may count names that only the second input has.
  const unordered = { ...shared, order: undefined };
  const names = new CommonNames((await readSystem(input, unordered)).ring, unordered);
  await names.add(other).catch(blameSecond);
  const first = await readSystem(input, { ...shared, ...(await names.admittedBy(input)) });
  const second = await readPolynomials(first.ring, other, options).catch(blameSecond);
  const warnings = [...first.warnings, ...second.warnings, ...remarkOnAbsentNames([first, second], options)];
  return { ...first, second: second.polynomials, warnings };
}

export function readQuestion({ operation, input = '', second = '' }: Question, options: ReadOptions): Promise<Given> {
  if (takesSecond(operation)) return readBoth(input, second, options);
  const isSolve = operation === 'solve';
  return readSystem(input, { ...options, denominators: isSolve, translates: isSolve });
}
