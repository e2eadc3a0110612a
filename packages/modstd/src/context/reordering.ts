import { Quotient } from '@modlift/fglm';
import { type Modulus, residueField } from '@modlift/number-theory/internal';
import { type Monomial, type Ordering, type PackedPolynomials, parseOrdering, type Support } from '@modlift/polynomial';
import { leadingMonomialsOf } from '@modlift/polynomial/internal';
import { sameMonomials } from '../leading-monomials';
import { once } from '../once';

/** A change of ordering in dimension zero, from a reduced basis with the given support. Plain data. */
export interface Reordering {
  readonly support: Support;
  readonly from: string;
  readonly to: string;
}

/** What a change of ordering gave at the prime where it was learned. */
export interface LearnedReordering {
  readonly reordering: Reordering;
  readonly leads: readonly Monomial[];
  /** The places of the nonzero residues. */
  readonly terms: Uint32Array;
}

const prepare = once(({ support, from, to }: Reordering): [Quotient, Ordering] => [
  new Quotient(support, parseOrdering(from, support.variableCount)),
  parseOrdering(to, support.variableCount),
]);

/** The basis in the new ordering, with a term for every standard monomial below a leading one. */
export function reorder(
  reordering: Reordering,
  modulus: Modulus,
  residues: Uint32Array,
  poll?: () => void,
): PackedPolynomials {
  const [quotient, target] = prepare(reordering);
  return quotient.over(residueField(modulus), residues, poll).changeOrdering(quotient.enumerationFor(target));
}

/** The residues at the learned terms. Undefined if this prime has other leading monomials, or a term more. */
export function replayReordering(
  { reordering, leads, terms }: LearnedReordering,
  prime: number,
  given: Uint32Array,
): Uint32Array | undefined {
  const { support, residues } = reorder(reordering, prime, given);
  if (!sameMonomials(leadingMonomialsOf(support), leads)) return undefined;
  const kept = terms.map((term) => residues[term]);
  for (const term of terms) residues[term] = 0;
  return residues.every((residue) => residue === 0) ? kept : undefined;
}
