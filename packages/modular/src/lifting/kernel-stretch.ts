import { bitLength, gcd, modulo } from '@modlift/number-theory';
import type { CrtTree } from './crt-tree';
import { Kernel, limbsOf } from './kernel';
import { LargeFactors } from './large-factors';
import { lowestTerms } from './lowest-terms';
import { lengthOf, type Part, type Stretch } from './part';

/** The most limbs that the kernel's sums and buffers allow. Bigints are as fast by then. */
const MOST_LIMBS = 1024;

/** Bytes for one part. It keeps addresses below 2^31, and calls short. */
const MOST_BYTES = 1 << 28;

/** Numerators that share one gcd with the denominator. If it finds an unknown factor to cancel, bigints redo them. */
const BLOCK = 32;

/** Parts that share a tree also share their test primes. */
const tables: WeakMap<CrtTree, Uint32Array> = new WeakMap();

function limbCountOf(value: bigint): number {
  return Math.ceil(bitLength(value) / 32);
}

/** The table of assembly/numerators.ts. */
function tableOf(tree: CrtTree, testPrimes: readonly number[]): Uint32Array {
  const limbCount = limbCountOf(tree.modulus);
  const terms = [...tree.primes.map((prime) => tree.modulus / BigInt(prime)), -tree.modulus];
  const table = new Uint32Array((limbCount + testPrimes.length) * terms.length);
  for (const [i, term] of terms.entries()) {
    for (const [line, limb] of limbsOf(BigInt.asUintN(32 * limbCount, term)).entries())
      table[line * terms.length + i] = limb;
    for (const [test, prime] of testPrimes.entries()) {
      table[(limbCount + test) * terms.length + i] = Number(modulo(term, BigInt(prime)));
    }
  }
  return table;
}

/** A bound on the bytes of a fraction's text: a limb has fewer than ten digits. */
function textSize(tree: CrtTree, denominator: bigint): number {
  return 10 * (limbCountOf(tree.modulus) + limbCountOf(denominator)) + 3;
}

export function fitsKernel(part: Part, tree: CrtTree, denominator: bigint): boolean {
  const limbCount = Math.max(limbCountOf(tree.modulus), limbCountOf(denominator));
  return (
    limbCount <= MOST_LIMBS && lengthOf(part) * textSize(tree, denominator) + 8 * part.residues.length < MOST_BYTES
  );
}

/** Prints the numerators that the kernel holds from `first` up to `end`. */
function print(kernel: Kernel, first: number, end: number, denominator: bigint, room: number): Uint8Array {
  const { call } = kernel;
  const rough = kernel.readNatural(call.roughAddress());
  const large = new LargeFactors(rough);
  const sendFactors = (): void => {
    const words = large.factors.map(limbsOf).flatMap((limbs) => [limbs.length, ...limbs]);
    call.setLargeFactors(kernel.store(words), large.factors.length, MOST_LIMBS);
    call.forgetDenominators();
  };
  sendFactors();
  const start = call.allocate((end - first) * room + 8);
  let text = start;
  for (let from = first; from < end; from += BLOCK) {
    const to = Math.min(from + BLOCK, end);
    const product = call.roughProduct(from, to);
    if (rough === 1n || gcd(kernel.readNatural(product), rough) === 1n) {
      text = call.printFractions(from, to, text);
    } else {
      const numerators = Array.from({ length: to - from }, (_, i) => {
        const lost = large.factors.filter((_, index) => (call.lostFactors(i) >>> index) & 1);
        return lost.reduce((product, factor) => product * factor, kernel.readNumerator(from + i));
      });
      const { text: block, divisors } = lowestTerms(numerators, denominator);
      if (large.learn(divisors.map((divisor) => gcd(divisor, rough)))) sendFactors();
      kernel.bytes(text, text + block.length).set(block);
      text += block.length;
    }
  }
  return kernel.bytes(start, text);
}

/** The same as `bigintStretch`, for a part and a denominator that fit the kernel. The text lasts until the next call. */
export function kernelStretch(part: Part, tree: CrtTree, first: number, denominator: bigint): Stretch | undefined {
  const { primes, testPrimes, residues } = part;
  const limbCount = limbCountOf(tree.modulus);
  const table = tables.get(tree) ?? tableOf(tree, testPrimes);
  tables.set(tree, table);
  const kernel = Kernel.take();
  const { call } = kernel;
  const inputs = [kernel.store([...primes, ...testPrimes]), kernel.store(residues), kernel.store(table)] as const;
  call.setResidues(primes.length, testPrimes.length, limbCount, lengthOf(part), ...inputs);
  const testWeights = testPrimes.map((prime) => Number(denominator % BigInt(prime)));
  const end = call.liftNumerators(first, kernel.store([...tree.weightsTimes(denominator), ...testWeights]));
  if (end < 0) return undefined;
  const limbs = limbsOf(denominator);
  call.setDenominator(kernel.store([limbs.length, ...limbs]), limbCount);
  return { text: print(kernel, first, end, denominator, textSize(tree, denominator)), end };
}
