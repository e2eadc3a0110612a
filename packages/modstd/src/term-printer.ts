import type { LazyPolynomials } from './basis';
import { instantiateKernel } from './kernel.generated';

type Terms = [text: number, coefficients: number, labels: number, count: number, offsets: number, monomials: number];

/** Some exports of assembly/index.ts. */
interface Kernel {
  readonly memory: WebAssembly.Memory;
  firstFreeAddress(): number;
  joinTerms(...terms: Terms): number;
  joinResidues(...terms: [...Terms, prime: number]): number;
  spellMonomials(
    text: number,
    end: number,
    offsets: number,
    exponents: number,
    count: number,
    names: number,
    variableCount: number,
  ): number;
}

/** The kernel reads and writes this far past a text. */
const SLACK = 32;
/** A sign and ten digits. */
const RESIDUE_BYTES = 11;
/** A power takes at most this much beside its variable's name. */
const POWER_BYTES = 12;
/** Monomials are spelled in chunks, since most take far less room than they might. */
const CHUNK_EXPONENTS = 1 << 13;
const PLUS = 0x2b;
const ZERO = 0x30;

/** Polynomials with fewer terms in all are written sooner than a printer is set up. */
export const PRINTER_TERMS = 1000;

/** The `format` of a list that prints its polynomials as strings or as bytes, whichever it can. */
export function formatterOf(print: (index: number) => string | Uint8Array): LazyPolynomials<unknown>['format'] {
  const decoder = new TextDecoder();
  return ((index: number, options?: { readonly bytes: true }): string | Uint8Array => {
    const text = print(index);
    return typeof text === 'string' || options?.bytes ? text : decoder.decode(text);
  }) as LazyPolynomials<unknown>['format'];
}

/**
 * Writes what `joinTerms` does, for polynomials that share their monomials, and without a string for each term.
 * A text is in UTF-8, and lasts until the next.
 */
export class TermPrinter {
  private readonly kernel = instantiateKernel<Kernel>({ share: 1 / 16 });
  private readonly offsets: number;
  private readonly monomials: number;
  private readonly longest: number = 0;
  /** Where the room for one polynomial starts, and how far it is taken. */
  private readonly base: number;
  private top: number = this.kernel.firstFreeAddress();

  /** Takes the exponents of one monomial after the other. A label is a place among them. */
  constructor(variables: readonly string[], exponents: Int32Array) {
    const encoder = new TextEncoder();
    const starts = new Uint32Array(variables.length + 1).fill(this.store(encoder.encode(variables.join(''))));
    for (const [index, name] of variables.entries()) starts[index + 1] = starts[index] + encoder.encode(name).length;
    const names = this.store(starts);
    const width = variables.length;
    const count = width > 0 ? exponents.length / width : 1;
    const chunk = Math.ceil(CHUNK_EXPONENTS / (width + 1));
    const buffer = this.take(4 * chunk * width);
    this.offsets = this.take(4 * (count + 1));
    this.monomials = this.top;
    for (let first = 0, end = this.top; first < count; first += chunk) {
      const size = Math.min(chunk, count - first);
      this.top = 8 * Math.ceil(end / 8);
      this.take(size * (starts[width] - starts[0] + POWER_BYTES * width));
      new Int32Array(this.kernel.memory.buffer).set(
        exponents.subarray(first * width, (first + size) * width),
        buffer / 4,
      );
      end =
        this.kernel.spellMonomials(this.monomials, end, this.offsets + 4 * first + 4, buffer, size, names, width) >>> 0;
    }
    const offsets = new Uint32Array(this.kernel.memory.buffer, this.offsets, count + 1);
    for (let label = 0; label < count; label++)
      this.longest = Math.max(this.longest, offsets[label + 1] - offsets[label]);
    this.base = this.top;
  }

  /** The coefficients are in ASCII, with a comma after each. */
  ofTexts(coefficients: Uint8Array, labels: Uint32Array): Uint8Array {
    return this.textOf(this.kernel.joinTerms, coefficients, coefficients.length, labels);
  }

  ofResidues(residues: Uint32Array, prime: number, labels: Uint32Array): Uint8Array {
    const join = (...terms: Terms): number => this.kernel.joinResidues(...terms, prime);
    return this.textOf(join, residues, RESIDUE_BYTES * residues.length, labels);
  }

  /** The coefficients take at most `size` bytes of the text. */
  private textOf(
    join: Kernel['joinTerms'],
    coefficients: Uint8Array | Uint32Array,
    size: number,
    labels: Uint32Array,
  ): Uint8Array {
    const { kernel, offsets, monomials } = this;
    this.top = this.base;
    const given = this.store(coefficients);
    const terms = this.store(labels);
    const start = this.take(size + labels.length * (this.longest + 1));
    const end = join(start, given, terms, labels.length, offsets, monomials) >>> 0;
    const text = new Uint8Array(kernel.memory.buffer, start, end - start);
    if (text.length === 0) return Uint8Array.of(ZERO);
    return text[0] === PLUS ? text.subarray(1) : text;
  }

  private take(size: number): number {
    const { memory } = this.kernel;
    const address = this.top;
    this.top += 8 * Math.ceil(size / 8) + SLACK;
    const missing = this.top - memory.buffer.byteLength;
    if (missing > 0) memory.grow(Math.ceil((1.25 * missing) / 2 ** 16) + 16);
    return address;
  }

  private store({ buffer, byteOffset, byteLength }: Uint8Array | Uint32Array): number {
    // Shared memory is copied a byte at a time, unless both sides are aligned alike.
    const address = this.take(byteLength + 8) + (byteOffset % 8);
    new Uint8Array(this.kernel.memory.buffer).set(new Uint8Array(buffer, byteOffset, byteLength), address);
    return address;
  }
}
