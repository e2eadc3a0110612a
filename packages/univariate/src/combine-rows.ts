import type { Residue, ResidueField, Vector } from '@modlift/number-theory/internal';
import { openWorkspace } from './kernel';

/** Fewer products than this cost less than the way into the kernel. */
const KERNEL_PRODUCTS = 48;

/**
 * A product of matrices: `count` sums of rows that have one length. Each list of weights may stop short of the last row.
 * `weightsOf` must not compute with univariate polynomials, whose memory this shares.
 */
export function combineRows<R extends Residue>(
  field: ResidueField<R>,
  rows: readonly Vector<R>[],
  count: number,
  weightsOf: (index: number) => Vector<R>,
): Vector<R>[] {
  const { modulus } = field;
  const width = rows[0]?.length ?? 0;
  const sums: Vector<R>[] = [];
  if (typeof modulus !== 'number' || count * rows.length * width < KERNEL_PRODUCTS) {
    while (sums.length < count) {
      const [sum, weights] = [field.zeros(width), weightsOf(sums.length)];
      for (let i = 0; i < weights.length; i++) {
        if (weights[i]) field.subtractMultiple(sum, field.negate(weights[i]), rows[i], 0);
      }
      sums.push(sum);
    }
    return sums;
  }
  const space = openWorkspace((rows.length + 1) * (width + 1));
  const [sum, weightsAddress, table] = [space.allocate(width), space.allocate(rows.length), space.allocate(0)];
  for (const row of rows) space.write(field.pack(row));
  while (sums.length < count) {
    const weights = field.pack(weightsOf(sums.length));
    space.kernel.combine(sum, table, width, space.write(weights, weightsAddress), weights.length, modulus);
    sums.push(field.unpack(space.readWords(sum, width)));
  }
  return sums;
}
