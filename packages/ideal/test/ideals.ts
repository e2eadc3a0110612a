import { someOrdering } from '@modlift/arbitraries';
import { buchberger } from '@modlift/buchberger';
import { PolynomialRing, primeField, rationals } from '@modlift/polynomial';
import fc from 'fast-check';

export const ringOf = (ordering = 'dp', field = rationals, variables = ['x', 'y', 'z']) =>
  new PolynomialRing(field, variables, ordering);

export const globalRing = fc
  .tuple(someOrdering(), fc.constantFrom(rationals, rationals, primeField(2), primeField(32003)))
  .map(([ordering, field]) => ringOf(ordering, field));

export const parsed = (ring, ...texts) => texts.map((text) => ring.parse(text));
export const texts = (basis) => basis.leadingMonomials.map((_, index) => basis.format(index));
export const product = (ring, a, b) => a.flatMap((f) => b.map((g) => ring.multiply(f, g)));

/** Eliminates a first variable t with Buchberger's algorithm. `build` gets the larger ring, the embedding and t. */
function withoutT(ring, build) {
  const larger = ringOf('(dp(1),dp(3))', ring.field, ['t', ...ring.variables]);
  const move = (target, f, rewrite) =>
    target.fromTerms(f.map((term) => ({ ...term, monomial: rewrite(term.monomial) })));
  const up = (f) => move(larger, f, (monomial) => [0, ...monomial]);
  const free = buchberger(larger, build(larger, up, larger.variable('t'))).filter(([lead]) => lead.monomial[0] === 0);
  return buchberger(
    ring,
    free.map((f) => move(ring, f, (monomial) => monomial.slice(1))),
  );
}

export const plainIntersection = (ring, a, b) =>
  withoutT(ring, (larger, up, t) => [
    ...a.map((f) => larger.multiply(t, up(f))),
    ...b.map((g) => larger.subtract(up(g), larger.multiply(t, up(g)))),
  ]);
