import type { WideField } from '@modlift/number-theory/internal';
import { InputError } from '@modlift/polynomial';
import { createSharedMemory, instantiateKernel, staticBytes } from './kernel.generated';
import { help, helperCount, type Member, pollTeam, share } from './team';

/** The exports of assembly/index.ts. Addresses arrive as signed integers, and booleans as 0 or 1. */
interface Exports extends Member {
  reserveBuffer(words: number): number;
  takeWords(words: number): number;
  seedRandom(high: number, low: number): void;
  setWordPrimes(first: number, second: number, third: number, fourth: number, lanes: number): void;
  setWideField(limbs: number, degree: number, stride: number, width: number, constants: number): void;
  convertElements(to: number, from: number, count: number, isInward: boolean): void;
  multiplyWide(target: number, a: number, b: number): void;
  addProducts(
    target: number,
    length: number,
    base: number,
    offsets: number,
    scale: number,
    coefficients: number,
    count: number,
  ): void;

  openRing(): void;
  addVariable(weight: number): void;
  setGraded(): void;
  setTruncation(degree: number): void;
  addOrderingEntry(variable: number, weight: number, endsRow: boolean): void;
  closeRing(): void;
  addMonomial(exponents: number): number;

  addTerms(count: number): number;
  closePolynomial(): number;
  firstSlotOf(polynomial: number): number;
  lengthOf(polynomial: number): number;
  slotCount(): number;
  reserveSlots(count: number, kept: number): void;
  writeSlots(first: number, count: number, residues: number): void;
  readSlots(first: number, count: number, residues: number, distance: number): void;

  queueGenerator(polynomial: number): void;
  narrowPairs(degree: number, limit: number): void;
  nextDegree(): number;
  pairCount(): number;
  readonly stepDegree: WebAssembly.Global;
  setRowBias(factor: number): void;
  step(exact: boolean, records: boolean): number;
  interreduceStep(records: boolean): number;
  readonly degreeFell: WebAssembly.Global;
  basisSize(): number;
  basisPolynomial(index: number): number;
  basisLead(index: number): number;
  listMonomials(place: number): void;
  distinctCount(): number;
  distinctExponents(place: number): void;
  programAddress(): number;
  programLength(): number;

  adoptBasis(count: number, withPairs: boolean): void;
  compileDivision(): number;
  targetPolynomial(target: number): number;
  columnPolynomial(column: number): number;
  columnExponents(column: number): number;
  divideTargets(program: number, first: number, count: number): number;
  listQuotients(program: number, targets: number, count: number): number;
  quotientsAddress(): number;

  replayStep(program: number): void;
  clearMismatches(): void;
  mismatches(): number;
}

/** The computation needs more than the 4 GB that WebAssembly can address, or more than the machine has. */
export class OutOfMemoryError extends Error {
  override readonly name: string = 'OutOfMemoryError';
}

export const DEGREE_LIMIT: number = 2 ** 30;

export function refuseDegree(): never {
  throw new InputError('limit', `the computation reaches a weighted degree past the limit of ${DEGREE_LIMIT - 1}`);
}

/** Below this many words, a copy between threads costs less than shared memory does. */
const SHARED_WORDS = 4096;

/** Shared memory reaches other threads without a copy. Pages that are not cross-origin isolated have none. */
function allocateWords(count: number): Uint32Array {
  const isShared = count >= SHARED_WORDS && typeof SharedArrayBuffer === 'function';
  return isShared ? new Uint32Array(new SharedArrayBuffer(4 * count)) : new Uint32Array(count);
}

/** The memory of threads that share the work on matrices, and the words by which they take turns. */
interface Team {
  readonly memory: WebAssembly.Memory;
  readonly control: Int32Array;
  readonly memoryId: number;
  /** How many teams have had the memory before. */
  readonly turn: number;
}

/** An instance of the kernel. Unless it is in a team, it has a memory of its own, which is released with it. */
export class Kernel {
  readonly call: Exports;
  poll: (() => void) | undefined;
  /** The field that the kernel computes in, unless it has word primes. */
  field: WideField | undefined;

  constructor(public team?: Team) {
    const host = {
      poll: (): void => this.poll?.(),
      degreeOverflow: refuseDegree,
      invertElement: (address: number): void => this.invert(address),
      helperCount: (): number => (this.team ? helperCount(this.team.control) : 0),
      share: (work: number, units: number, seats: number): void =>
        this.team && share(this.team.control, this.call, work, units, seats),
    };
    this.call = instantiateKernel<Exports>({ host, share: 1, sharedMemory: team?.memory });
  }

  /** The words of one residue in the host's form. */
  get width(): number {
    return this.field?.width ?? 1;
  }

  private invert(address: number): void {
    const [field, words] = [this.field as WideField, this.words(address, this.width)];
    words.set(field.pack([field.invert(field.unpack(words)[0])]));
  }

  /** A view of the kernel's memory, valid until the next call. */
  words(address: number, count: number): Uint32Array {
    return new Uint32Array(this.call.memory.buffer, address >>> 0, count);
  }

  /** A copy of words of the kernel's memory. */
  receive(address: number, count: number): Uint32Array {
    const copy = allocateWords(count);
    copy.set(this.words(address, count));
    return copy;
  }

  /** The program that the kernel compiled last: the words of assembly/linear/program.ts. */
  receiveProgram(): Uint32Array {
    return this.receive(this.call.programAddress(), this.call.programLength());
  }

  /** Copies arrays into the buffer, one after the other, and returns its address. */
  send(...arrays: ArrayLike<number>[]): number {
    const count = arrays.reduce((sum, array) => sum + array.length, 0);
    const address = this.call.reserveBuffer(count);
    const buffer = this.words(address, count);
    let start = 0;
    for (const array of arrays) {
      buffer.set(array, start);
      start += array.length;
    }
    return address;
  }

  /** The residues of the polynomials that start at the given slots, for each of the first `lanes` lanes. */
  readResidues(slots: Uint32Array, lengths: Uint32Array, lanes: number): Uint32Array[] {
    const total = this.width * lengths.reduce((sum, length) => sum + length, 0);
    const residues = Array.from({ length: lanes }, () => allocateWords(total));
    let start = 0;
    for (const [index, terms] of lengths.entries()) {
      const length = this.width * terms;
      // Shared memory is copied a byte at a time, unless both sides are aligned alike.
      const distance = length + (length % 2);
      const address = this.call.reserveBuffer(4 * distance + 1) + 4 * (start % 2);
      this.call.readSlots(slots[index], terms, address, distance);
      for (let lane = 0; lane < lanes; lane++) {
        residues[lane].set(this.words(address + 4 * lane * distance, length), start);
      }
      start += length;
    }
    return residues;
  }
}

/** Fresh memory is slow until its pages have been touched, so a kernel is kept this long for the next computation. */
const SPARE_MILLISECONDS = 1000;

let spare: Kernel | undefined;
let release: ReturnType<typeof setTimeout> | undefined;

function keep(kernel: Kernel): void {
  spare = kernel;
  clearTimeout(release);
  release = setTimeout(() => {
    spare = undefined;
  }, SPARE_MILLISECONDS);
  release.unref?.();
}

/** The team that this thread leads, while its memory is free. */
let led: Team | undefined;

/**
 * Whether a kernel that was last in one team can go on in another. No other kernel may have had the memory in between.
 * Its arrays keep their room, so a memory that is half taken starts afresh.
 */
function canFollow(last: Team | undefined, team: Team | undefined): boolean {
  if (last === team || !last || !team) return last === team;
  return last.memoryId === team.memoryId && last.turn + 1 === team.turn && team.memory.buffer.byteLength < 2 ** 31;
}

function kernelFor(team: Team | undefined): Kernel {
  const kernel = spare;
  spare = undefined;
  if (kernel && canFollow(kernel.team, team)) return Object.assign(kernel, { team });
  if (team) new Uint8Array(team.memory.buffer, 0, staticBytes).fill(0);
  return new Kernel(team);
}

/** A shared memory cannot move, and where address space is scarce it may have been given less than it asked for. */
function growsToFullSize(memory: WebAssembly.Memory): boolean {
  try {
    memory.grow(Math.max(0, 2 ** 16 - 1 - memory.buffer.byteLength / 2 ** 16));
    return true;
  } catch {
    return false;
  }
}

/** How idle threads share the work on the matrices of another thread. */
export const teamwork = {
  createMemory: createSharedMemory,
  lead<Result>(team: Team, task: () => Result): Result {
    led = team;
    try {
      return task();
    } catch (error) {
      if (!(error instanceof OutOfMemoryError) || growsToFullSize(team.memory)) throw error;
    } finally {
      led = undefined;
    }
    return task();
  },
  help(team: Team, poll: () => void): never {
    const join = (): Member => Object.assign(new Kernel(team), { poll: () => pollTeam(team.control) }).call;
    return help(team.control, join, poll);
  },
};

/** Does work in a kernel, whose allocator traps when it gets no more memory. */
export function withKernel<T>(poll: (() => void) | undefined, work: (kernel: Kernel) => T): T {
  const kernel = kernelFor(led);
  led = undefined;
  kernel.poll = poll;
  let isSound = true;
  try {
    return work(kernel);
  } catch (error) {
    isSound = !(error instanceof WebAssembly.RuntimeError);
    if (isSound || !/unreachable/i.test((error as Error).message)) throw error;
    throw new OutOfMemoryError('a matrix of this computation does not fit in the memory that WebAssembly can address');
  } finally {
    kernel.poll = undefined;
    led = kernel.team;
    if (isSound) keep(kernel);
  }
}
