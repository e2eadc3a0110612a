import { kernelModule } from '../kernel.generated';

/** The exports of assembly/index.ts. */
interface Exports {
  readonly memory: WebAssembly.Memory;
  allocate(bytes: number): number;
  reset(): void;
  setResidues(
    primeCount: number,
    testCount: number,
    limbCount: number,
    length: number,
    primes: number,
    residues: number,
    table: number,
  ): void;
  liftNumerators(first: number, weights: number): number;
  numeratorAddress(index: number): number;
  setDenominator(denominator: number, limbCount: number): void;
  roughAddress(): number;
  setLargeFactors(naturals: number, count: number, limbCount: number): void;
  forgetDenominators(): void;
  lostFactors(place: number): number;
  roughProduct(first: number, end: number): number;
  printFractions(first: number, end: number, text: number): number;
}

/** `toString(16)` takes a slow way for words of 32 bits. */
const HEX: readonly string[] = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

/** The 32-bit limbs of a non-negative number, from the lowest up. */
export function limbsOf(value: bigint): number[] {
  const digits = value.toString(16);
  const limbs: number[] = [];
  for (let end = digits.length; end > 0; end -= 8)
    limbs.push(Number.parseInt(digits.slice(Math.max(0, end - 8), end), 16));
  return limbs;
}

/** The lifting kernel, with the means to move numbers in and out. */
export class Kernel {
  private static shared: Kernel | undefined;
  readonly call: Exports;

  private constructor() {
    this.call = new WebAssembly.Instance(kernelModule()).exports as unknown as Exports;
  }

  /** This thread's kernel, emptied. */
  static take(): Kernel {
    Kernel.shared ??= new Kernel();
    Kernel.shared.call.reset();
    return Kernel.shared;
  }

  /** Copies words into the kernel, and returns their address. */
  store(words: ArrayLike<number>): number {
    const address = this.call.allocate(4 * words.length);
    new Uint32Array(this.call.memory.buffer, address, words.length).set(words);
    return address;
  }

  /** A view, valid until the next allocation. */
  bytes(start: number, end: number): Uint8Array {
    return new Uint8Array(this.call.memory.buffer, start, end - start);
  }

  readNatural(address: number): bigint {
    const words = new Uint32Array(this.call.memory.buffer, address);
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
