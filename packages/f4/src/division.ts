import type { Modulus } from '@modlift/number-theory/internal';
import type { Ordering, Support } from '@modlift/polynomial';
import { type Kernel, withKernel } from './kernel';
import { inLanes } from './lanes';
import { loadSupport } from './load';
import type { F4Options } from './options';
import type { Program } from './trace';

/**
 * A matrix that divides some rows, its targets, by multiples of a basis. The matrix depends on monomials only, so it
 * serves every prime. Plain data. Polynomials are named by their place in the support that it was planned for.
 */
export interface Division {
  /** The monomial of each column, from the largest down, with `variableCount` exponents each. */
  readonly exponents: Int32Array;
  /** For each column, the polynomial of the basis whose multiple leads there, or −1 if no leading monomial divides it. */
  readonly reducers: Int32Array;
  /** For each target, its polynomial: a dividend, or one of the basis whose multiple is half of an S-pair. */
  readonly targets: Uint32Array;
  /** @internal */
  readonly program: Program;
}

export interface DivisionOptions extends Pick<F4Options, 'poll' | 'truncation'> {
  /** Also divide the S-pairs that the criteria leave. If their remainders all vanish, the basis is a Gröbner basis. */
  readonly pairs?: boolean;
  /** A function that is shown each matrix in turn. Once it returns true, no further matrix is planned. */
  readonly until?: (division: Division) => boolean;
}

function readDivision(kernel: Kernel, variableCount: number): Division {
  const { call } = kernel;
  const program = kernel.receiveProgram();
  const [columnCount, , , targetCount] = program;
  const exponents = new Int32Array(columnCount * variableCount);
  const reducers = new Int32Array(columnCount);
  // These calls allocate nothing, so one view serves them all.
  const words = new Int32Array(call.memory.buffer);
  for (let column = 0, at = 0; column < columnCount; column++) {
    const start = call.columnExponents(column) >>> 2;
    for (let variable = 0; variable < variableCount; variable++) exponents[at++] = words[start + variable];
    reducers[column] = call.columnPolynomial(column);
  }
  const targets = Uint32Array.from({ length: targetCount }, (_, target) => call.targetPolynomial(target));
  return { exponents, reducers, targets, program };
}

/**
 * The matrices, one for each degree, that divide polynomials by a basis. The first `basisCount` polynomials of the
 * support are the basis, none of them zero. Every other one is a dividend, and unless it is zero, the target of one matrix.
 * @throws as `packedF4` does.
 */
export function planDivisions(
  support: Support,
  basisCount: number,
  ordering: Ordering,
  { pairs = false, poll, truncation, until }: DivisionOptions = {},
): Division[] {
  if (support.lengths.subarray(0, basisCount).includes(0)) throw new RangeError('expected a basis without zeros');
  return withKernel(poll, (kernel) => {
    loadSupport(kernel, ordering, support, { truncation });
    kernel.call.adoptBasis(basisCount, pairs);
    for (let index = basisCount; index < support.lengths.length; index++) {
      if (support.lengths[index] > 0) kernel.call.queueGenerator(index);
    }
    const divisions: Division[] = [];
    while (kernel.call.compileDivision()) {
      const division = readDivision(kernel, support.variableCount);
      divisions.push(division);
      if (until?.(division)) break;
    }
    return divisions;
  });
}

/**
 * Divides the targets from `first` up to `end` exactly, modulo each prime. `residues` holds those of the whole support
 * for each prime, and the basis must be monic. For each prime the result has, target by target, one value a column:
 * the multiplier of the column's reducer, or else the coefficient of the remainder. So a target is the sum of
 * value · reducer over the columns that have one, and value · monomial over the others.
 * @throws OutOfMemoryError
 */
export function divide(
  division: Division,
  targets: { readonly first: number; readonly end: number },
  primes: readonly number[],
  residues: readonly Uint32Array[],
  { poll }: Pick<F4Options, 'poll'> = {},
): Uint32Array[] {
  return divideOver(division, targets, primes, residues, poll);
}

/** `divide` modulo word primes, or over one wide field. */
export function divideOver(
  division: Division,
  { first, end }: { readonly first: number; readonly end: number },
  primes: readonly Modulus[],
  residues: readonly Uint32Array[],
  poll?: () => void,
): Uint32Array[] {
  if (!(first >= 0 && first <= end && end <= division.targets.length)) {
    throw new RangeError(`expected targets within 0..${division.targets.length}, got ${first}..${end}`);
  }
  return inLanes(primes, residues, 0, poll, (kernel, lanes) => {
    const size = (end - first) * division.reducers.length * kernel.width;
    const address = kernel.call.divideTargets(kernel.send(division.program), first, end - first);
    return Array.from({ length: lanes }, (_, lane) => kernel.words(address + 4 * lane * size, size).slice());
  });
}
