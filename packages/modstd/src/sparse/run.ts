import { monomialDegree, type Ordering, type PackedPolynomials, unpackMonomials } from '@modlift/polynomial';
import { gradingOf, isGraded, startsOf } from '@modlift/polynomial/internal';
import { instantiateKernel } from '../kernel.generated';
import { type ByteLayout, byteLayoutOf } from './layout';
import type { Program } from './program';

/** Some exports of assembly/index.ts. */
interface Kernel {
  readonly memory: WebAssembly.Memory;
  openRing(size: number, degreePlace: number): number;
  openRun(prime: number, degreeLimit: number, isGraded: boolean): void;
  addGenerator(length: number, degree: number): number;
  advance(operations: number): number;
  programAddress(): number;
  programLength(): number;
  termsMet(): number;
  numberMonomials(leadsOnly: boolean): number;
  basisSize(): number;
  basisElement(index: number): number;
  readonly degree: WebAssembly.Global;
  readonly degreeFell: WebAssembly.Global;
  readonly operations: WebAssembly.Global;
}

const OUTCOMES = ['paused', 'reduced', 'finished', 'failed'] as const;

/** About half a millisecond. */
const SLICE_OPERATIONS = 2 ** 13;

/** F4 was the slower at 2 to 4 rows a term, and ten times as fast at 9. */
const SPARSE_ROWS = 5;

/** Reducers and pairs are found by linear search, which takes most of the time in a longer basis. */
const SHORT_BASIS = 300;

const MOST_BYTES = 2 ** 27;

/**
 * Buchberger's algorithm modulo a prime, a slice at a time. A matrix of F4 has a reducer for every
 * monomial that might turn up. Where most of them cancel, as in sparse systems with many variables, this does far less.
 */
export class SparseRun {
  private constructor(
    private readonly kernel: Kernel,
    private readonly layout: ByteLayout,
  ) {}

  /** Undefined if the ordering or the degrees do not suit the kernel, or no memory is left for it. */
  static open({ support, residues }: PackedPolynomials, prime: number, ordering: Ordering): SparseRun | undefined {
    const layout = byteLayoutOf(ordering);
    if (!layout || residues.length * layout.size > MOST_BYTES / 2) return undefined;
    const { size, places, degreePlace, tables, degreeLimit } = layout;
    const [weights, monomials] = [gradingOf(ordering), unpackMonomials(support)];
    const degrees = monomials.map((monomial) => monomialDegree(monomial, weights));
    if (degrees.some((degree) => degree > degreeLimit)) return undefined;
    return unlessOutOfMemory(() => {
      const kernel = instantiateKernel<Kernel>();
      const address = kernel.openRing(size, degreePlace);
      new Uint8Array(kernel.memory.buffer).set(tables, address);
      kernel.openRun(prime, degreeLimit, isGraded(ordering));
      for (const [index, start] of startsOf(support).entries()) {
        const terms = support.monomials.subarray(start, start + support.lengths[index]);
        const degree = terms.reduce((most, term) => Math.max(most, degrees[term]), 0);
        const first = kernel.addGenerator(terms.length, degree);
        const memory = new DataView(kernel.memory.buffer);
        for (let i = 0, at = first; i < terms.length; i++, at += size + 8) {
          for (let v = 0; v < places.length; v++) memory.setUint8(at + places[v], monomials[terms[i]][v]);
          memory.setUint32(at + size + 4, residues[start + i], true);
        }
      }
      return new SparseRun(kernel, layout);
    });
  }

  /** The degree of the generator or pair that was taken last. */
  get degree(): number {
    return this.kernel.degree.value;
  }

  /** Whether a reduction has lowered a degree. */
  get degreeFell(): boolean {
    return this.kernel.degreeFell.value !== 0;
  }

  /** The terms of all rows so far. */
  get operations(): number {
    return this.kernel.operations.value;
  }

  /** Whether the run is of the kind that beats F4: few rows have met in a term, on average, and the basis is short. */
  get isLight(): boolean {
    return this.operations <= SPARSE_ROWS * this.kernel.termsMet() && this.kernel.basisSize() <= SHORT_BASIS;
  }

  /** Works for one slice at most. A run fails if it needs too high a degree or too much memory. */
  advance(): (typeof OUTCOMES)[number] {
    if (this.kernel.memory.buffer.byteLength > MOST_BYTES) return 'failed';
    return unlessOutOfMemory(() => OUTCOMES[this.kernel.advance(SLICE_OPERATIONS)]) ?? 'failed';
  }

  /** The reduction that was just completed, valid until the run advances. */
  program(): Program {
    const { kernel } = this;
    return new Uint32Array(kernel.memory.buffer, kernel.programAddress(), kernel.programLength());
  }

  /**
   * The reduced basis of a finished run, by increasing leading monomial. Its elements are the last remainders.
   * It can be read only once.
   */
  basis({ leadsOnly = false } = {}): PackedPolynomials {
    const { kernel } = this;
    const { size, places } = this.layout;
    const distinctCount = kernel.numberMonomials(leadsOnly);
    const [bytes, words] = [new Uint8Array(kernel.memory.buffer), new Uint32Array(kernel.memory.buffer)];
    const elements = Array.from({ length: kernel.basisSize() }, (_, index) => kernel.basisElement(index));
    const lengths = Uint32Array.from(elements, (element) => (leadsOnly ? 1 : words[element / 4]));
    const residues = new Uint32Array(lengths.reduce((sum, length) => sum + length, 0));
    const monomials = new Uint32Array(residues.length);
    const exponents = new Int32Array(distinctCount * places.length);
    for (let index = 0, term = 0, written = 0; index < elements.length; index++) {
      for (let i = 0, at = elements[index] + 16 + size; i < lengths[index]; i++, term++, at += size + 8) {
        monomials[term] = words[(at + size) / 4];
        residues[term] = words[(at + size) / 4 + 1];
        if (monomials[term] * places.length < written) continue;
        for (let variable = 0; variable < places.length; variable++)
          exponents[written++] = bytes[at + places[variable]];
      }
    }
    return { support: { variableCount: places.length, exponents, lengths, monomials }, residues };
  }
}

/** The kernel's allocator traps when it gets no more memory. */
function unlessOutOfMemory<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    const { name, message } = error as Error;
    if (name === 'OutOfMemoryError' || (name === 'RuntimeError' && /unreachable/i.test(message))) return undefined;
    throw error;
  }
}
