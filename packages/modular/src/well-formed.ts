import type { Image, Rejection } from './problem';

function isWholeRejection(value: unknown): boolean {
  const { type, reason } = (value ?? {}) as Partial<Rejection>;
  return (type === 1 || type === 2 || type === 3) && typeof reason === 'string';
}

/** Whether an answer has, for each prime, a rejection or something of the expected form. */
export function areOutcomes(
  answer: unknown,
  primes: readonly number[],
  isExpected: (outcome: unknown) => boolean,
): boolean {
  if (!Array.isArray(answer) || answer.length !== primes.length) return false;
  return [...answer].every((outcome) => isWholeRejection(outcome) || isExpected(outcome));
}

/** Whether a value can be entered in a ballot, be its residues right or wrong. */
export function isImage(value: unknown): boolean {
  const { signature, residues, layout } = (value ?? {}) as Partial<Image>;
  if (typeof signature !== 'string' || !(residues instanceof Uint32Array || Array.isArray(residues))) return false;
  if (layout === undefined) return true;
  if (!(layout?.lengths instanceof Uint32Array)) return false;
  if (layout.lengths.reduce((sum, length) => sum + length, 0) !== residues.length) return false;
  if (!layout.labels) return true;
  const { names, indexes } = layout.labels;
  return (
    Array.isArray(names) &&
    names.every((name) => typeof name === 'string') &&
    indexes instanceof Uint32Array &&
    indexes.length === residues.length &&
    indexes.every((index) => index < names.length)
  );
}
