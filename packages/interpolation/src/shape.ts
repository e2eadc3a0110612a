import { concatenate, type Residue, type ResidueField, type Vector } from '@modlift/number-theory/internal';
import { MonomialTable, parseOrdering, type Support, unpackMonomials } from '@modlift/polynomial';
import { startsOf } from '@modlift/polynomial/internal';
import type { AxisDegrees } from './denominators';
import type { FractionSupport } from './fractions';
import type { Homogeneity } from './homogeneous';
import type { Block, SolvedBlock } from './polynomials';

/** All that is worth knowing about rational functions before they are interpolated over another field. Plain data. */
export interface Shape extends FractionSupport {
  readonly groups: readonly number[];
  /** For each denominator, the function from which it is found, and the degrees of these functions. */
  readonly representatives: readonly number[];
  readonly degrees: AxisDegrees;
  readonly homogeneity?: Homogeneity;
}

/** The terms that are not zero, in grevlex. Equal polynomials get equal arrays, however they were found. */
export function supportOf<R extends Residue>(
  variableCount: number,
  blocks: readonly SolvedBlock<R>[],
  widths: readonly number[],
): Support {
  const ordering = parseOrdering('dp', variableCount);
  const table = new MonomialTable();
  const lengths = new Uint32Array(widths.reduce((sum, width) => sum + width, 0));
  let polynomial = 0;
  const parts = blocks.map(({ monomials, rows }, block) => {
    const decreasing = [...monomials.keys()].sort((a, b) => ordering.compare(monomials[b], monomials[a]));
    const labels = new Int32Array(monomials.length).fill(-1);
    const terms = new Uint32Array(widths[block] * rows.length);
    let count = 0;
    for (let column = 0; column < widths[block]; column++, polynomial++) {
      for (const place of decreasing) {
        if (!rows[place][column]) continue;
        if (labels[place] < 0) labels[place] = table.add(monomials[place]);
        terms[count++] = labels[place];
        lengths[polynomial]++;
      }
    }
    return terms.slice(0, count);
  });
  return { variableCount, exponents: Int32Array.from(table.monomials.flat()), lengths, monomials: concatenate(parts) };
}

/** The coefficients that blocks have at the terms of a support. */
export function coefficientsOn<R extends Residue>(
  field: ResidueField<R>,
  support: Support,
  blocks: readonly SolvedBlock<R>[],
  widths: readonly number[],
): Vector<R> {
  const table = new MonomialTable();
  for (const monomial of unpackMonomials(support)) table.add(monomial);
  const coefficients = field.zeros(support.monomials.length);
  let [polynomial, term] = [0, 0];
  for (const [block, { monomials, rows }] of blocks.entries()) {
    const rowOf: (Vector<R> | undefined)[] = new Array(table.monomials.length).fill(undefined);
    for (const [place, monomial] of monomials.entries()) {
      const label = table.indexOf(monomial);
      if (label >= 0) rowOf[label] = rows[place];
    }
    for (let column = 0; column < widths[block]; column++) {
      for (const end = term + support.lengths[polynomial++]; term < end; term++) {
        coefficients[term] = rowOf[support.monomials[term]]?.[column] ?? field.zero;
      }
    }
  }
  return coefficients;
}

/** For each group, the monomials of all its numerators. */
export function numeratorBlocksOf({ support, groups, representatives }: Shape): Block[] {
  const monomials = unpackMonomials(support);
  const starts = [...startsOf(support), support.monomials.length];
  let end = representatives.length;
  return groups.map((width) => {
    end += width;
    const occurs = new Uint8Array(monomials.length);
    for (let term = starts[end - width]; term < starts[end]; term++) occurs[support.monomials[term]] = 1;
    return { width, monomials: monomials.filter((_, label) => occurs[label]) };
  });
}
