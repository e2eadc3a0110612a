/** What a worker needs to lift one part. */
export interface Part {
  /** Most of the common denominator. */
  readonly denominator: bigint;
  readonly primes: readonly number[];
  readonly testPrimes: readonly number[];
  /** The part's residues for each prime, then for each test prime. */
  readonly residues: readonly Uint32Array[];
}

/** From so many primes on, a number takes so long to lift that keeping it in less memory costs next to nothing. */
export const MANY_PRIMES = 128;

/** A number is stable if it would lift the same from a modulus this many bits shorter. */
export const SPARE_BITS = 24;

/**
 * The text of consecutive numbers of a part, up to the first that has no stable numerator over a given denominator,
 * and the index of that one.
 */
export interface LiftedPrefix {
  readonly text: Uint8Array;
  readonly end: number;
}

export function lengthOf({ residues }: Part): number {
  return residues[0].length;
}

/** Whether the number at an index is numerator/denominator modulo every test prime. */
export function passesTests(part: Part, index: number, numerator: bigint, denominator: bigint): boolean {
  return part.testPrimes.every((prime, test) => {
    const residue = BigInt(part.residues[part.primes.length + test][index]);
    return (numerator - residue * denominator) % BigInt(prime) === 0n;
  });
}
