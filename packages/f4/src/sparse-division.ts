import type { Modulus } from '@modlift/number-theory/internal';
import type { Division } from './division';
import { inLanes } from './lanes';
import type { F4Options } from './options';

/** Values of a division, each with its target and column. Values that are left out are zero. */
export interface SparseQuotients {
  readonly targets: Uint32Array;
  /** The columns of each target increase. */
  readonly columns: Uint32Array;
  readonly values: Uint32Array;
}

/** The size of a record of assembly/linear/sparse-quotients.ts. */
const RECORD_WORDS = 6;

/**
 * Like `divide`, for any targets, given by increasing number. The cost is far lower where most multipliers are zero.
 * @throws OutOfMemoryError
 */
export function divideSparsely(
  division: Division,
  chosen: readonly number[],
  primes: readonly number[],
  residues: readonly Uint32Array[],
  { poll }: Pick<F4Options, 'poll'> = {},
): SparseQuotients[] {
  return divideSparselyOver(division, chosen, primes, residues, poll);
}

/** `divideSparsely` modulo word primes, or over one wide field, where each value that is not zero is given as 1. */
export function divideSparselyOver(
  division: Division,
  chosen: readonly number[],
  primes: readonly Modulus[],
  residues: readonly Uint32Array[],
  poll?: () => void,
): SparseQuotients[] {
  if (!chosen.every((target, i) => target > (chosen[i - 1] ?? -1) && target < division.targets.length)) {
    throw new RangeError(`expected increasing targets within 0..${division.targets.length}, got ${chosen}`);
  }
  return inLanes(primes, residues, 0, poll, (kernel, lanes) => {
    const start = kernel.send(chosen, division.program);
    const count = kernel.call.listQuotients(start + 4 * chosen.length, start, chosen.length);
    const records = kernel.words(kernel.call.quotientsAddress(), RECORD_WORDS * count);
    const field = (word: number): Uint32Array => {
      const list = new Uint32Array(count);
      for (let i = 0; i < count; i++) list[i] = records[RECORD_WORDS * i + word];
      return list;
    };
    const [targets, columns] = [field(0), field(1)];
    return Array.from({ length: lanes }, (_, lane) => ({ targets, columns, values: field(2 + lane) }));
  });
}
