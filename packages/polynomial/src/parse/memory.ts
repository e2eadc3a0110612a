import { bitLength } from '@modlift/number-theory';
import type { Polynomial } from '../polynomial';
import { inputLimits } from './limits';
import type { Scanner } from './scanner';

/** Sizes in V8 with 64-bit pointers. A term includes its places in the lists that a sum copies it to. */
export const bytesOf = { term: 64, fraction: 88, list: 160 };

/**
 * An estimate from above of the memory that the values of one input hold. The estimate depends on the input alone, so
 * what is refused on one machine is refused on all.
 */
export class Memory {
  /** The bytes of values, with those of steps on the way until `settle` takes them back. */
  held = 0;
  readonly monomialBytes: number;
  /** The bytes of what values share, which last as long as the reading. */
  private shared = 0;

  constructor(
    private readonly scanner: Scanner,
    variableCount: number,
  ) {
    this.monomialBytes = 48 + 8 * variableCount;
  }

  /** Counts what is about to be allocated. @throws InputError past the limit. */
  hold(bytes: number, at: number): void {
    this.held += bytes;
    if (this.held + this.shared <= inputLimits.memory) return;
    const reason = `the polynomials are too large: the limit is ${inputLimits.memory / 1e6} MB of memory`;
    this.scanner.refuse('limit', reason, at);
  }

  /** Like `hold`, for an entry of a cache. */
  share(bytes: number, at: number): void {
    this.shared += bytes;
    this.hold(0, at);
  }

  /** Notes that f is all that is left of what was allocated since `held` was `before`. */
  settle<T>(before: number, f: Polynomial<T>, at: number): void {
    let size = 0;
    for (let i = 0; i < f.length && before + size < this.held; i++) {
      size += bytesOf.term + this.monomialBytes + coefficientBytes(f[i].coefficient);
    }
    this.held = Math.min(this.held, before + size);
    this.hold(bytesOf.list, at);
  }
}

/** The length of an integer in machine words. */
export function words(n: bigint): number {
  return n < 0x40000000n && n > -0x40000000n ? 0.5 : bitLength(n < 0n ? -n : n) / 64;
}

/** The size of a residue, a fraction, an element of a number field, or a rational function. */
export function coefficientBytes(coefficient: unknown): number {
  if (typeof coefficient !== 'object') return typeof coefficient === 'bigint' ? 24 + 8 * words(coefficient) : 0;
  if (Array.isArray(coefficient)) return coefficient.reduce((sum, part) => sum + 8 + coefficientBytes(part), 48);
  const { numerator, denominator } = coefficient as { readonly numerator: Part; readonly denominator: Part };
  return bytesOf.fraction + partBytes(numerator) + partBytes(denominator);
}

/** A numerator or a denominator. */
type Part = bigint | Polynomial<unknown>;

function partBytes(part: Part): number {
  if (typeof part === 'bigint') return 8 * words(part);
  const termBytes = bytesOf.term + 48 + 8 * (part[0]?.monomial.length ?? 0);
  return part.reduce((sum, { coefficient }) => sum + termBytes + coefficientBytes(coefficient), 0);
}
