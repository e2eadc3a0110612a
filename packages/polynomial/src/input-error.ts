/** Input that cannot be used: the fault is in what was given, not in the library. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
  /** The kind of fault, for programs. */
  readonly code: string;
  /** Counted from 1. */
  readonly line?: number;
  /** Counted from 1. */
  readonly column?: number;

  constructor(code: string, message: string, place: { line?: number; column?: number } = {}) {
    super(message);
    this.code = code;
    this.line = place.line;
    this.column = place.column;
  }
}
