import type { Candidate, Image } from '@modlift/modular';
import type { Rational } from '@modlift/number-theory';
import {
  joinTerms,
  type Monomial,
  type PackedPolynomials,
  type PolynomialRing,
  unpackMonomials,
} from '@modlift/polynomial';
import type { LazyPolynomials } from './basis';
import { leadingMonomialsOf, startsOf } from './supports';

function nameOf(monomial: Monomial): string {
  return monomial.join();
}

function monomialOf(name: string): Monomial {
  return name === '' ? [] : name.split(',').map(Number);
}

/** Monic polynomials modulo a prime as an image: the vote is on their leading monomials, and terms match by monomial. */
export function imageOfBasis({ support, residues }: PackedPolynomials): Image {
  const labels = { names: unpackMonomials(support).map(nameOf), indexes: support.monomials };
  return {
    signature: leadingMonomialsOf(support).map(nameOf).join(';'),
    residues,
    layout: { lengths: support.lengths, labels },
  };
}

/** The polynomials over Q that were lifted from images made by `imageOfBasis`. */
export function liftedPolynomials(
  ring: PolynomialRing<Rational>,
  { layout, parts }: Pick<Candidate, 'layout' | 'parts'>,
): LazyPolynomials<Rational> {
  const { names, indexes } = layout.labels ?? { names: [], indexes: new Uint32Array() };
  const monomials = names.map(monomialOf);
  const starts = startsOf(layout);
  const ranks = new Uint32Array(monomials.length);
  const decreasing = [...monomials.keys()].sort((a, b) => ring.ordering.compare(monomials[b], monomials[a]));
  for (const [rank, index] of decreasing.entries()) ranks[index] = rank;
  const texts: string[] = [];

  /** The coefficients of a polynomial and their monomials' indexes, in decreasing order. */
  function termsOf<C>(index: number, coefficients: C[]): [C[], number[]] {
    const labels = Array.from(indexes.subarray(starts[index], starts[index] + layout.lengths[index]));
    if (labels.every((label, i) => i === 0 || ranks[labels[i - 1]] < ranks[label])) return [coefficients, labels];
    const order = [...labels.keys()].sort((a, b) => ranks[labels[a]] - ranks[labels[b]]);
    return [order.map((i) => coefficients[i]), order.map((i) => labels[i])];
  }

  const polynomial: LazyPolynomials<Rational>['polynomial'] = (index) => {
    const [coefficients, labels] = termsOf(index, parts[index].values());
    const terms = coefficients.map((coefficient, i) => ({ coefficient, monomial: monomials[labels[i]] }));
    return terms.filter(({ coefficient }) => coefficient.numerator !== 0n);
  };
  return {
    leadingMonomials: starts.map((start) => monomials[indexes[start]]),
    polynomial,
    polynomials: () => starts.map((_, index) => polynomial(index)),
    format(index) {
      const [coefficients, labels] = termsOf(index, parts[index].texts());
      for (const label of labels) texts[label] ??= ring.formatMonomial(monomials[label]);
      return joinTerms(
        coefficients,
        labels.map((label) => texts[label]),
      );
    },
  };
}
