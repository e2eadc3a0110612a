import { liftMaximalQuotient } from '@modlift/number-theory';
import type { Task } from '../executor';
import { liftPrefixWithBigints } from './bigint-prefix';
import { CrtTree } from './crt-tree';
import { fitsKernel, liftPrefixInKernel } from './kernel-prefix';
import { lowestTerms } from './lowest-terms';
import { lengthOf, MANY_PRIMES, type Part, passesTests, SPARE_BITS } from './part';
import { joinText, type LiftRequest, partsOf } from './request';

/** The part needs more primes, or a test prime disagrees with its lift. */
type Failure = 'unstable' | 'refuted';

/** The text is that of a `RationalVector`. */
export type PartOutcome =
  { readonly text: Uint8Array; readonly isPacked: boolean; readonly badPrimes: readonly number[] } | Failure;

/**
 * Lifts every number of a part. Times the common denominator, most are integers, which Chinese remaindering gives at
 * once. Any other is lifted on its own, with tolerance for bad primes, and brings its factor to the denominator.
 */
function liftPart(part: Part, treeOf: (part: Part) => CrtTree, poll: () => void): PartOutcome {
  const length = lengthOf(part);
  const badPrimes = new Set<number>();
  const pieces: Uint8Array[] = [];
  let { denominator } = part;
  for (let first = 0; first < length; ) {
    poll();
    const prefix = fitsKernel(part, denominator)
      ? liftPrefixInKernel(part, first, denominator)
      : liftPrefixWithBigints(part, treeOf(part), first, denominator, poll);
    if (!prefix) return 'refuted';
    const { text, end } = prefix;
    pieces.push(end === length ? text : text.slice());
    if (end === length) break;

    const tree = treeOf(part);
    const residue = tree.combine((i) => part.residues[i][end]);
    const lift = liftMaximalQuotient(residue * denominator, tree.modulus, SPARE_BITS);
    if (!lift) return 'unstable';
    for (const prime of part.primes) if (lift.badFactor % BigInt(prime) === 0n) badPrimes.add(prime);
    denominator *= lift.value.denominator;
    if (!passesTests(part, end, lift.value.numerator, denominator)) return 'refuted';
    pieces.push(lowestTerms([lift.value.numerator], denominator).text.slice());
    first = end + 1;
  }
  // A test prime that divides the denominator would let every numerator that it divides pass.
  if (part.testPrimes.some((prime) => denominator % BigInt(prime) === 0n)) return 'refuted';
  const isPacked = part.primes.length >= MANY_PRIMES;
  return { text: joinText(pieces, isPacked), isPacked, badPrimes: [...badPrimes] };
}

export const liftTask: Task<object, LiftRequest, PartOutcome[]> = {
  name: 'modular/lift',
  run(_, request, poll) {
    const trees = new Map<string, CrtTree>();
    const treeOf = ({ primes }: Part): CrtTree => {
      const key = primes.join();
      const tree = trees.get(key) ?? new CrtTree(primes);
      trees.set(key, tree);
      return tree;
    };
    return partsOf(request).map((part) => liftPart(part, treeOf, poll));
  },
};
