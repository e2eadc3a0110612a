import type { Candidate, Image } from '@modlift/modular';
import type { Rational } from '@modlift/number-theory';
import type { Monomial, PackedPolynomials, PolynomialRing } from '@modlift/polynomial';
import { startsOf } from '@modlift/polynomial/internal';
import { type LazyPolynomials, lazyList } from './basis';
import { exponentsOf, layoutOf, signatureOf } from './monomial-names';
import { formatterOf, PRINTER_TERMS, TermPrinter } from './term-printer';

/** Monic polynomials modulo a prime as an image: the vote is on their leading monomials, and terms match by monomial. */
export function imageOfBasis({ support, residues }: PackedPolynomials): Image {
  return { signature: signatureOf(support), residues, layout: layoutOf(support) };
}

function exponentsInRow(monomials: readonly Monomial[]): Int32Array {
  const exponents = new Int32Array(monomials.length * monomials[0].length);
  for (const [index, monomial] of monomials.entries()) exponents.set(monomial, index * monomial.length);
  return exponents;
}

/** The polynomials over Q that were lifted from images made by `imageOfBasis`. Numbers of other names are left out. */
export function liftedPolynomials(
  ring: PolynomialRing<Rational>,
  { layout, parts }: Pick<Candidate, 'layout' | 'parts'>,
): LazyPolynomials<Rational> {
  const { names, indexes } = layout.labels ?? { names: [], indexes: new Uint32Array() };
  const named = names.map((name) => exponentsOf(name, ring.variables.length));
  const one = ring.variables.map(() => 0);
  const monomials = named.map((monomial) => monomial ?? one);
  const starts = startsOf(layout);
  // A name that is no monomial's keeps the rank −1, and so is never in order.
  const ranks = new Int32Array(monomials.length).fill(-1);
  const decreasing = [...monomials.keys()]
    .filter((index) => named[index])
    .sort((a, b) => ring.ordering.compare(monomials[b], monomials[a]));
  for (const [rank, index] of decreasing.entries()) ranks[index] = rank;
  let printer: TermPrinter | undefined;

  const labelsOf = (index: number): Uint32Array =>
    indexes.subarray(starts[index], starts[index] + layout.lengths[index]);

  /** Terms that only some images had come last, whatever their monomials. */
  function isInOrder(labels: Uint32Array): boolean {
    for (let i = 1; i < labels.length; i++) if (ranks[labels[i - 1]] > ranks[labels[i]]) return false;
    return ranks[labels[0]] !== -1;
  }

  const polynomial: LazyPolynomials<Rational>['polynomial'] = (index) => {
    const labels = labelsOf(index);
    const terms = parts[index]
      .values()
      .map((coefficient, i) => ({ coefficient, monomial: monomials[labels[i]] }))
      .filter(({ coefficient }, i) => coefficient.numerator !== 0n && named[labels[i]]);
    return isInOrder(labels) ? terms : terms.sort((a, b) => ring.ordering.compare(b.monomial, a.monomial));
  };
  const format = formatterOf((index) => {
    if (indexes.length < PRINTER_TERMS || !isInOrder(labelsOf(index))) return ring.format(polynomial(index));
    printer ??= new TermPrinter(ring.variables, exponentsInRow(monomials));
    return printer.ofTexts(parts[index].ascii, labelsOf(index));
  });
  const leads = starts.map((start) => monomials[indexes[start]]);
  return lazyList(ring, leads, polynomial, format);
}
