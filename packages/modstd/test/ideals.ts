import { someOrdering } from '@modlift/arbitraries';
import { PolynomialRing, rationals } from '@modlift/polynomial';
import fc from 'fast-check';

export const localOrMixed = fc.oneof(
  { weight: 2, arbitrary: someOrdering({ kind: 'local' }) },
  { weight: 1, arbitrary: someOrdering({ kind: 'mixed' }) },
);
export const anyOrdering = fc.oneof(someOrdering(), localOrMixed);

export const overQ = (ordering = 'dp', variables = ['x', 'y', 'z']) =>
  new PolynomialRing(rationals, variables, ordering);

export const parsed = (ring, texts) => texts.map((text) => ring.parse(text));
