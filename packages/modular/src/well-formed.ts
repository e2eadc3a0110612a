import { isPrime } from '@modlift/number-theory';
import type { Image, Rejection } from './image';

/** Whether a number is a prime below 2^31. */
export function isWordPrime(value: number): boolean {
  return Number.isInteger(value) && value < 2 ** 31 && isPrime(value);
}

/** Whether a value is a list of integers from 0 to p − 1. The bounds of the lifting's kernel rest on that. */
export function areResidues(value: unknown, prime: number): value is Image['residues'] {
  if (!(value instanceof Uint32Array)) {
    return Array.isArray(value) && [...value].every((x) => Number.isInteger(x) && x >= 0 && x < prime);
  }
  for (let i = 0; i < value.length; i++) if (value[i] >= prime) return false;
  return true;
}

function isWholeRejection(value: unknown): boolean {
  const { type, reason } = (value ?? {}) as Partial<Rejection>;
  return (type === 1 || type === 2 || type === 3) && typeof reason === 'string';
}

/** Whether an answer has, for each prime, a rejection or something of the expected form. */
export function areOutcomes(
  answer: unknown,
  primes: readonly number[],
  isExpected: (outcome: unknown, prime: number) => boolean,
): boolean {
  if (!Array.isArray(answer) || answer.length !== primes.length) return false;
  return [...answer].every((outcome, index) => isWholeRejection(outcome) || isExpected(outcome, primes[index]));
}

/** Whether a value can be entered in a ballot, be its residues right or wrong. */
export function isImage(value: unknown, prime: number): boolean {
  const { signature, residues, layout } = (value ?? {}) as Partial<Image>;
  if (typeof signature !== 'string' || !areResidues(residues, prime)) return false;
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
