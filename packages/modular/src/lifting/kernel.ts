import { instantiateKernel } from '../kernel.generated';

/** The exports of assembly/index.ts. */
interface Exports {
  readonly memory: WebAssembly.Memory;
  allocate(bytes: number): number;
  openModulus(primeCount: number, testCount: number): number;
  closeModulus(): void;
  keepModulus(): void;
  reserveResidues(length: number, stride: number, skipped: number): number;
  liftNumerators(denominator: number): number;
  numeratorAddress(index: number): number;
  setDenominator(denominator: number): void;
  roughAddress(): number;
  setLargeFactors(naturals: number, count: number): void;
  lostFactors(place: number): number;
  roughProduct(first: number, end: number): number;
  printFractions(first: number, end: number, text: number): number;
}

/** `toString(16)` takes a slow way for words of 32 bits. */
const HEX: readonly string[] = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

/** Appends a natural number: its count of 32-bit limbs, and those from the lowest up. */
function pushNatural(words: number[], value: bigint): void {
  const digits = value.toString(16);
  words.push(Math.ceil(digits.length / 8));
  for (let end = digits.length; end > 0; end -= 8) {
    words.push(Number.parseInt(digits.slice(Math.max(0, end - 8), end), 16));
  }
}

/** The lifting kernel, with the means to move numbers in and out. */
export class Kernel {
  private static shared: Kernel | undefined;
  readonly call: Exports;
  /** The primes for which the kernel has its table. */
  private primes: string | undefined;

  private constructor() {
    this.call = instantiateKernel<Exports>();
  }

  /** This thread's kernel, with nothing in it but these primes. */
  static forPrimes(primes: readonly number[], testPrimes: readonly number[]): Kernel {
    Kernel.shared ??= new Kernel();
    const kernel = Kernel.shared;
    const key = `${primes};${testPrimes}`;
    if (kernel.primes === key) kernel.call.keepModulus();
    else {
      kernel.primes = undefined;
      const address = kernel.call.openModulus(primes.length, testPrimes.length);
      kernel.words(address).set(primes.concat(testPrimes));
      kernel.call.closeModulus();
      kernel.primes = key;
    }
    return kernel;
  }

  /** Copies positive numbers into the kernel, one after the other, and returns their address. */
  storeNaturals(values: readonly bigint[]): number {
    const words: number[] = [];
    for (const value of values) pushNatural(words, value);
    const address = this.call.allocate(4 * words.length);
    this.words(address).set(words);
    return address;
  }

  /** Copies the residues of each prime from an index on. */
  storeResidues(residues: readonly Uint32Array[], first: number): void {
    // Shared memory is copied a byte at a time, unless both sides are aligned alike.
    const length = residues[0].length - first;
    const stride = length + (length % 2);
    const room = this.words(this.call.reserveResidues(length, stride, (residues[0].byteOffset / 4 + first) % 2));
    for (let row = 0; row < residues.length; row++) {
      room.set(first === 0 ? residues[row] : residues[row].subarray(first), row * stride);
    }
  }

  private words(address: number): Uint32Array {
    return new Uint32Array(this.call.memory.buffer, address);
  }

  /** A view, valid until the next allocation. */
  bytes(start: number, end: number): Uint8Array {
    return new Uint8Array(this.call.memory.buffer, start, end - start);
  }

  readNatural(address: number): bigint {
    const words = this.words(address);
    let digits = '0x0';
    for (let limb = words[0]; limb > 0; limb--) {
      const word = words[limb];
      digits += HEX[word >>> 24] + HEX[(word >>> 16) & 255] + HEX[(word >>> 8) & 255] + HEX[word & 255];
    }
    return BigInt(digits);
  }

  readNumerator(index: number): bigint {
    const address = this.call.numeratorAddress(index);
    return this.bytes(address - 4, address)[0] ? -this.readNatural(address) : this.readNatural(address);
  }
}
