import { explainBigintOverflow } from '@modlift/number-theory/internal';

/** The `code` of an error that is no fault of the input. docs/errors.md gives the cause of each. */
export type RunErrorCode =
  | 'out-of-memory'
  | 'ERR_WORKER_OUT_OF_MEMORY'
  | 'bigint-limit'
  | 'other-input'
  | 'in-use'
  | 'version'
  | 'damaged'
  | 'disk-full'
  | 'file'
  | 'url'
  | 'connection';

/** The words of V8, Firefox and Safari for an array or a string that they cannot make. */
const SHORTAGE = /allocation failed|could not allocate|out of memory|Invalid string length/i;

/** What a call throws for an error of its work. One that comes of a limit of the engine gets a code. */
export function withCode(error: unknown): unknown {
  const explained = explainBigintOverflow(error);
  if (!(explained instanceof Error) || 'code' in explained) return explained;
  const { name, message } = explained;
  const isShortage = name === 'OutOfMemoryError' || (name === 'RangeError' && SHORTAGE.test(message));
  const code: RunErrorCode | false = explained !== error ? 'bigint-limit' : isShortage && 'out-of-memory';
  return code ? Object.assign(explained, { code }) : explained;
}
