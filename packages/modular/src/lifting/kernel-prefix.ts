import { bitLength, gcd } from '@modlift/number-theory';
import { Kernel } from './kernel';
import { LargeFactors } from './large-factors';
import { lowestTerms } from './lowest-terms';
import { type LiftedPrefix, lengthOf, type Part } from './part';

/** The most limbs that the kernel's sums and buffers allow. Bigints are as fast by then. */
const MOST_LIMBS = 1024;

/** Bytes for one part. The bound keeps addresses below 2^31, and calls short. */
const MOST_BYTES = 1 << 28;

/** Numerators that share one gcd with the denominator. If it finds an unknown factor to cancel, bigints redo them. */
const BLOCK = 32;

/** Bounds on the limbs of a numerator and of the denominator. */
function limbCounts({ primes }: Part, denominator: bigint): [number, number] {
  const bits = primes.reduce((sum, prime) => sum + 32 - Math.clz32(prime), 0);
  return [Math.ceil(bits / 32), Math.ceil(bitLength(denominator) / 32)];
}

/** A bound on the bytes of a fraction's text: a limb has fewer than ten digits. */
function textSize([above, below]: [number, number]): number {
  return 10 * (above + below) + 3;
}

export function fitsKernel(part: Part, denominator: bigint): boolean {
  const limbs = limbCounts(part, denominator);
  return Math.max(...limbs) <= MOST_LIMBS && lengthOf(part) * (textSize(limbs) + 8 * part.residues.length) < MOST_BYTES;
}

/** Prints the first numerators that the kernel holds. */
function print(kernel: Kernel, end: number, denominator: bigint, room: number): Uint8Array {
  const { call } = kernel;
  const rough = kernel.readNatural(call.roughAddress());
  const large = new LargeFactors(rough);
  const sendFactors = (): void => call.setLargeFactors(kernel.storeNaturals(large.factors), large.factors.length);
  sendFactors();
  const start = call.allocate(end * room + 8);
  let text = start;
  for (let from = 0; from < end; from += BLOCK) {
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

/** The same as `liftPrefixWithBigints`, for a part and a denominator that fit the kernel. The text lasts until the next call. */
export function liftPrefixInKernel(part: Part, first: number, denominator: bigint): LiftedPrefix | undefined {
  const kernel = Kernel.forPrimes(part.primes, part.testPrimes);
  const address = kernel.storeNaturals([denominator]);
  kernel.storeResidues(part.residues, first);
  const count = kernel.call.liftNumerators(address);
  if (count < 0) return undefined;
  kernel.call.setDenominator(address);
  return { text: print(kernel, count, denominator, textSize(limbCounts(part, denominator))), end: first + count };
}
