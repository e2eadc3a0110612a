import { InputError } from '@modlift/polynomial';

/** Does the work, and blames this offset of the text for any refusal that has no place of its own. */
export function located<R>(text: string, offset: number | undefined, work: () => R): R {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError) || error.line !== undefined || offset === undefined) throw error;
    throw InputError.at(error.code, error.reason, text, offset);
  }
}

/** Does the work on a text that is not the input, such as an option, and names that text in any refusal. */
export function within<R>(what: string, work: () => R): R {
  try {
    return work();
  } catch (error) {
    return blame(what, error);
  }
}

/** Throws the error again, a refusal with the name of the text that it is about. */
export function blame(what: string, error: unknown): never {
  if (!(error instanceof InputError)) throw error;
  throw new InputError(error.code, `in ${what}: ${error.reason}`, { excerpt: error.excerpt });
}
