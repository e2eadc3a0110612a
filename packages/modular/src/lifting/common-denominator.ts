import { absolute, gcd } from '@modlift/number-theory';
import { instantiateKernel } from '../kernel.generated';

/** With k numbers that share a denominator, the primes need 1 + 1/k times its bits. One number alone needs twice. */
export const NUMBERS = 8;

const DIMENSION = NUMBERS + 1;
const PLANE = DIMENSION ** 2;

/** The exports of assembly/relations.ts. */
interface Exports {
  readonly memory: WebAssembly.Memory;
  reserveRelations(planeCount: number): number;
  addRelationPrime(prime: number): number;
  readonly planeCount: WebAssembly.Global;
}

/** Not the lifting's instance, whose table would be lost. */
let kernel: Exports | undefined;

/**
 * Guesses the common denominator d of some fractions n_i/d, a prime at a time (compare Bright, Storjohann 2011).
 * The search keeps a reduced basis of the vectors that are orthogonal to (1, r_1, …, r_k) modulo every prime so far.
 * All of it but the last row comes to be orthogonal to (d, n_1, …, n_k) itself, and then stops growing.
 */
export class CommonDenominator {
  primeCount = 0;
  guess: bigint | undefined;
  /** Undefined once the search is over. Fractions that depend on each other end it without a guess. */
  private planes: Int32Array | undefined = new Int32Array(PLANE).map((_, at) => (at % (DIMENSION + 1) === 0 ? 1 : 0));
  /** The planes have room to grow, since a new array at each prime would leave megabytes to the collector. */
  private planeCount = 1;

  get isSearching(): boolean {
    return this.planes !== undefined;
  }

  add(prime: number, residues: readonly number[]): void {
    if (!this.planes) return;
    this.primeCount++;
    kernel ??= instantiateKernel<Exports>();
    const address = kernel.reserveRelations(this.planeCount);
    const words = new Int32Array(kernel.memory.buffer, address);
    words.set([1, ...residues]);
    words.set(this.planes.subarray(0, PLANE * this.planeCount), DIMENSION);
    const outcome = kernel.addRelationPrime(prime);
    this.planeCount = kernel.planeCount.value;
    const planes = words.subarray(DIMENSION, DIMENSION + PLANE * this.planeCount);
    if (this.planes.length < planes.length) this.planes = new Int32Array(2 * planes.length);
    if (outcome === 0) this.planes.set(planes);
    else this.planes = undefined;
    if (outcome > 0) this.guess = firstOfNormal(Array.from({ length: NUMBERS }, (_, row) => rowOf(planes, row)));
  }
}

function rowOf(planes: Int32Array, row: number): bigint[] {
  return Array.from({ length: DIMENSION }, (_, column) => {
    let entry = 0n;
    for (let at = planes.length - PLANE + row * DIMENSION + column; at >= 0; at -= PLANE) {
      entry = (entry << 24n) + BigInt(planes[at]);
    }
    return entry;
  });
}

/** The first entry of the primitive vector that is orthogonal to the rows, by elimination as in Bareiss 1968. */
function firstOfNormal(rows: bigint[][]): bigint | undefined {
  let minor = 1n;
  for (let step = 0; step < NUMBERS; step++) {
    const column = NUMBERS - step;
    const place = rows.findIndex((row, index) => index >= step && row[column] !== 0n);
    if (place < 0) return undefined;
    [rows[step], rows[place]] = [rows[place], rows[step]];
    const pivot = rows[step];
    for (const row of rows) {
      if (row === pivot) continue;
      for (let i = 0; i < column; i++) row[i] = (row[i] * pivot[column] - pivot[i] * row[column]) / minor;
    }
    minor = pivot[column];
  }
  // A bad prime divides all the minors.
  return absolute(minor / rows.reduce((common, [entry]) => gcd(entry % common, common), minor));
}
