import { absolute } from '@modlift/number-theory';
import type { CrtTree } from './crt-tree';
import { lowestTerms } from './lowest-terms';
import { type LiftedPrefix, lengthOf, type Part, passesTests, SPARE_BITS } from './part';

/** The numbers that lift from `first` on, or undefined if a test prime refutes one. */
export function liftPrefixWithBigints(
  part: Part,
  tree: CrtTree,
  first: number,
  denominator: bigint,
  poll: () => void,
): LiftedPrefix | undefined {
  const bound = tree.modulus >> BigInt(SPARE_BITS);
  const weights = tree.weightsTimes(denominator);
  const numerators: bigint[] = [];
  for (let index = first; index < lengthOf(part); index++) {
    poll();
    const numerator = tree.combine((i) => part.residues[i][index], weights);
    if (absolute(numerator) > bound) break;
    if (!passesTests(part, index, numerator, denominator)) return undefined;
    numerators.push(numerator);
  }
  return { text: lowestTerms(numerators, denominator, poll).text, end: first + numerators.length };
}
