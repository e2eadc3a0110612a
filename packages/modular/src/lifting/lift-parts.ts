import { liftMaximalQuotient } from '@modlift/number-theory';
import type { Task } from '../executor';
import { bigintStretch } from './bigint-stretch';
import { CrtTree } from './crt-tree';
import { fitsKernel, kernelStretch } from './kernel-stretch';
import { lowestTerms } from './lowest-terms';
import { lengthOf, type Part, passesTests, SPARE_BITS } from './part';

/** The text of a `RationalVector`; or the part needs more primes; or a test prime disagrees with its lift. */
export type PartOutcome = { readonly text: Uint8Array; readonly badPrimes: readonly number[] } | 'unstable' | 'refuted';

function concatenate(texts: readonly Uint8Array[]): Uint8Array {
  if (texts.length === 1) return texts[0];
  const whole = new Uint8Array(texts.reduce((sum, text) => sum + text.length, 0));
  let start = 0;
  for (const text of texts) {
    whole.set(text, start);
    start += text.length;
  }
  return whole;
}

/**
 * Lifts every number of a part. Times the common denominator, most are integers, which Chinese remaindering gives at
 * once. Any other is lifted on its own, with tolerance for bad primes, and brings its factor to the denominator.
 */
function liftPart(part: Part, tree: CrtTree, poll: () => void): PartOutcome {
  const length = lengthOf(part);
  const texts: Uint8Array[] = [];
  const badPrimes = new Set<number>();
  let { denominator } = part;
  for (let first = 0; first < length; ) {
    poll();
    const stretch = fitsKernel(part, tree, denominator)
      ? kernelStretch(part, tree, first, denominator)
      : bigintStretch(part, tree, first, denominator, poll);
    if (!stretch) return 'refuted';
    const { text, end } = stretch;
    texts.push(text);
    if (end === length) break;

    const residue = tree.combine((i) => part.residues[i * length + end]);
    const lift = liftMaximalQuotient(residue * denominator, tree.modulus, SPARE_BITS);
    if (!lift) return 'unstable';
    for (const prime of part.primes) if (lift.badFactor % BigInt(prime) === 0n) badPrimes.add(prime);
    denominator *= lift.value.denominator;
    if (!passesTests(part, end, lift.value.numerator, denominator)) return 'refuted';
    texts.push(lowestTerms([lift.value.numerator], denominator));
    first = end + 1;
  }
  // A test prime that divides the denominator would let every numerator that it divides pass.
  if (part.testPrimes.some((prime) => denominator % BigInt(prime) === 0n)) return 'refuted';
  return { text: concatenate(texts), badPrimes: [...badPrimes] };
}

export const liftTask: Task<object, readonly Part[], PartOutcome[]> = {
  name: 'modular/lift',
  run(_, parts, poll) {
    const trees = new Map<string, CrtTree>();
    return parts.map((part) => {
      const key = `${part.primes};${part.testPrimes}`;
      const tree = trees.get(key) ?? new CrtTree(part.primes);
      trees.set(key, tree);
      return liftPart(part, tree, poll);
    });
  },
};
