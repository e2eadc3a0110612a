/** What a worker needs to lift one part. */
export interface Part {
  /** Most of the common denominator. */
  readonly denominator: bigint;
  readonly primes: readonly number[];
  readonly testPrimes: readonly number[];
  /** All of the part's residues for each prime in turn, then for each test prime. */
  readonly residues: Uint32Array;
}

/** A number is stable if it would lift the same from a modulus this many bits shorter. */
export const SPARE_BITS = 24;

/**
 * The text of consecutive numbers of a part, up to the first that has no stable numerator over a given denominator,
 * and the index of that one.
 */
export interface Stretch {
  readonly text: Uint8Array;
  readonly end: number;
}

export function lengthOf({ primes, testPrimes, residues }: Part): number {
  return residues.length / (primes.length + testPrimes.length);
}

/** Whether the number at an index is numerator/denominator modulo every test prime. */
export function passesTests(part: Part, index: number, numerator: bigint, denominator: bigint): boolean {
  return part.testPrimes.every((prime, test) => {
    const residue = BigInt(part.residues[(part.primes.length + test) * lengthOf(part) + index]);
    return (numerator - residue * denominator) % BigInt(prime) === 0n;
  });
}
