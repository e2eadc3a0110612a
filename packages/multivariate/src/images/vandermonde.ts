import type { Residue, ResidueField } from '@modlift/number-theory/internal';
import { valueAt, zeros } from './bivariate';

/** For each row v, the c with Σ c[i]·nodes[i]^k = v[k] for k = 0, 1, …. The nodes are distinct. */
export function solveTransposedVandermonde(
  field: ResidueField,
  nodes: readonly Residue[],
  rows: readonly Residue[][],
): Residue[][] {
  let master = [field.one];
  for (const node of nodes) {
    const shifted = [field.zero, ...master];
    field.subtractMultiple(shifted, node, master, 0);
    master = shifted;
  }
  const solutions = rows.map((): Residue[] => []);
  const quotient = zeros(field, nodes.length);
  for (const node of nodes) {
    for (let k = nodes.length - 1, carry = field.zero; k >= 0; k--) {
      carry = field.add(field.multiply(carry, node), master[k + 1]);
      quotient[k] = carry;
    }
    const unit = field.invert(valueAt(field, quotient, node));
    for (const [index, row] of rows.entries()) {
      let sum = field.zero;
      for (let k = 0; k < nodes.length; k++) sum = field.add(sum, field.multiply(quotient[k], row[k]));
      solutions[index].push(field.multiply(sum, unit));
    }
  }
  return solutions;
}
