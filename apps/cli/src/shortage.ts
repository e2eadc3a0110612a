import type { PolynomialRing } from '@modlift/polynomial';

/** What has run out: the memory that all threads share, the heap of one, or the room that one object or kernel can have. */
export type Shortage = 'machine' | 'heap' | 'limit';

/** What is known of a run that is out of memory. */
export interface Circumstances {
  readonly command: string;
  readonly threads: number;
  readonly hasCheckpoint: boolean;
  /** Under `ulimit -v`, the threads divide the address space among their kernels. */
  readonly hasAddressLimit: boolean;
  /** Undefined until the input has been read. */
  readonly ring?: PolynomialRing<unknown>;
}

/** `solve`, `factor` and `hilbert` ignore the ordering, and `verify` must use that of the basis. */
const withoutChoiceOfOrder = ['solve', 'factor', 'hilbert', 'verify'];

/** A sentence for each thing that can help. */
export function remedies(shortage: Shortage, circumstances?: Circumstances): string[] {
  const found = shortage === 'heap' ? ['NODE_OPTIONS=--max-old-space-size=MEGABYTES allows a larger heap'] : [];
  if (!circumstances?.ring) return found;
  const { command, threads, hasCheckpoint, hasAddressLimit, ring } = circumstances;
  const { field, ordering, variables } = ring;
  const hasManyPrimes = field.characteristic === 0 && command !== 'factor';
  if (hasAddressLimit) found.push('A higher ulimit -v leaves more room');
  if (threads > 1 && (hasAddressLimit || (shortage === 'machine' && hasManyPrimes)))
    found.push('Fewer --threads need less');
  // In place of a local ordering, grevlex would answer another question.
  const isCostly = ordering.kind === 'global' && ordering.name !== 'dp' && variables.length > 1;
  if (isCostly && !withoutChoiceOfOrder.includes(command)) found.push('--order grevlex usually needs less');
  // A proof is not stored.
  if (hasManyPrimes && !hasCheckpoint && command !== 'verify') {
    found.push('With --checkpoint, finished primes are kept');
  }
  return found;
}
