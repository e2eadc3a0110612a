import { Quotient } from '@modlift/fglm';
import { type Monomial, type PackedPolynomials, parseOrdering, type Support } from '@modlift/polynomial';
import { leadingMonomialsOf } from '@modlift/polynomial/internal';
import { sameMonomials } from './leading-monomials';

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

/** The work on monomials is done once in each thread. */
const quotients: WeakMap<Reordering, Quotient> = new WeakMap();

/** The basis in the new ordering, with a term for every standard monomial below a leading one. */
export function reorder(reordering: Reordering, prime: number, residues: Uint32Array): PackedPolynomials {
  const { support, from, to } = reordering;
  const quotient = quotients.get(reordering) ?? new Quotient(support, parseOrdering(from, support.variableCount));
  quotients.set(reordering, quotient);
  return quotient.changeOrdering({ prime, residues }, parseOrdering(to, support.variableCount));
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
