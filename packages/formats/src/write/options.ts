import { InputError, type Monomial, type PolynomialRing } from '@modlift/polynomial';
import { optionName } from '../read/advice';
import type { ReadOptions } from '../read/system';

/** What a writer may be told beside what to write. */
export interface WriteOptions {
  /** Told, while the chunks are made, of what Singular or msolve will misread or refuse in them. */
  readonly onWarning?: (message: string) => void;
  /** @internal What the caller's users call the options. */
  readonly optionNames?: ReadOptions['optionNames'];
  /**
   * @internal The leading monomials of the polynomials, which must then be a reduced basis. Where they bound all
   * degrees, no text is searched. Otherwise the writer may ask for the first polynomials ahead of their turn.
   */
  readonly leadingMonomials?: readonly Monomial[];
}

/** @throws InputError if the ring has no variable, which the format needs. */
export function checkHasVariable<T>(format: string, { variables }: PolynomialRing<T>, options: WriteOptions): void {
  if (variables.length > 0) return;
  const advice = `give one with ${optionName(options, 'variables')}`;
  throw new InputError('unsupported', `the format ${format} needs a variable: ${advice}`);
}

/** A text that stays within one comment. A backslash would let Singular's go on in the next line. */
export function asComment(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\\]/gu, ' ');
}
