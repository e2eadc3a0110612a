import { absolute, formatRational, liftMaximalQuotient, rational, reduceRational } from '@modlift/number-theory';
import type { Task } from '../executor';
import { CrtTree } from './crt-tree';

export const STABLE_BITS = 32;

export interface PartRequest {
  readonly denominator: bigint;
  readonly primes: readonly number[];
  readonly testPrimes: readonly number[];
  readonly residues: Uint32Array;
}

export type LiftRequest = readonly PartRequest[];
export type PartOutcome = { readonly text: Uint8Array; readonly badPrimes: readonly number[] } | 'unstable' | 'refuted';

function liftPart({ denominator, primes, testPrimes, residues }: PartRequest, poll: () => void): PartOutcome {
  const tree = new CrtTree(primes);
  const length = residues.length / (primes.length + testPrimes.length);
  let weights = tree.weightsTimes(denominator);
  let text = '';
  const badPrimes: number[] = [];
  for (let j = 0; j < length; j++) {
    poll();
    let numerator = tree.combine((i) => residues[i * length + j], weights);
    if (absolute(numerator) > tree.modulus >> 24n) {
      const lift = liftMaximalQuotient(numerator, tree.modulus, 24);
      if (!lift) return 'unstable';
      badPrimes.push(...primes.filter((p) => lift.badFactor % BigInt(p) === 0n));
      numerator = lift.value.numerator;
      denominator *= lift.value.denominator;
      weights = tree.weightsTimes(denominator);
    }
    const value = rational(numerator, denominator);
    if (testPrimes.some((p, i) => reduceRational(value, p) !== residues[(primes.length + i) * length + j]))
      return 'refuted';
    text += `${formatRational(value)},`;
  }
  return { text: new TextEncoder().encode(text), badPrimes };
}

export const liftTask: Task<object, LiftRequest, PartOutcome[]> = {
  name: 'modular/lift',
  run: (_, request, poll) => request.map((part) => liftPart(part, poll)),
};
