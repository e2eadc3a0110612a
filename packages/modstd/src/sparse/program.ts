/**
 * One reduction without its coefficients. Each monomial that it meets has a slot. The words are:
 *
 * - the number of slots, and the length of the remainder;
 * - for each row, the number of a polynomial and the slot of each of its terms. The first row is the dividend, and each
 *   other cancels the term at its first slot;
 * - the slots of the remainder, from its leading term down.
 *
 * The generators have the first numbers, and each nonzero remainder gets the next.
 */
export type Program = Uint32Array;

/** The coefficients of a polynomial under reduction, by slot. A row's slots are the program's words from `start` on. */
export interface Sums<Coefficients> {
  /** Starts from a row, and zeros in the other slots. */
  load(slotCount: number, program: Program, start: number, coefficients: Coefficients): void;
  /** Subtracts the multiple of an earlier remainder that cancels the term at its first slot. */
  cancel(program: Program, start: number, coefficients: Coefficients): void;
  /** The coefficients at some slots, up to a unit. Undefined if the first is zero, or if one at another slot is not. */
  take(slots: Uint32Array): Coefficients | undefined;
}

export function hasRemainder(program: Program): boolean {
  return program[1] > 0;
}

/**
 * Repeats a reduction with other coefficients, and appends its remainder, if it has one, to the polynomials.
 * False if the remainder has another leading monomial, or a term more.
 */
export function follow<Coefficients extends { readonly length: number }>(
  program: Program,
  polynomials: Coefficients[],
  sums: Sums<Coefficients>,
): boolean {
  const end = program.length - program[1];
  const dividend = polynomials[program[2]];
  sums.load(program[0], program, 3, dividend);
  for (let at = 3 + dividend.length; at < end; at += 1 + polynomials[program[at]].length) {
    sums.cancel(program, at + 1, polynomials[program[at]]);
  }
  const remainder = sums.take(program.subarray(end));
  if (remainder?.length) polynomials.push(remainder);
  return remainder !== undefined;
}
