import { PolynomialRing, rationals } from '@modlift/polynomial';

export const globalOrderings = ['dp', 'lp', 'Dp', 'wp(2,1,3)', '(dp(1),dp(2))', '(dp(2),lp(1))'];
export const localOrderings = ['ds', 'Ds', 'ls', 'ws(2,1,3)', '(dp(1),ds(2))', '(ds(2),lp(1))'];

export const overQ = (ordering = 'dp', variables = ['x', 'y', 'z']) =>
  new PolynomialRing(rationals, variables, ordering);

export const parsed = (ring, texts) => texts.map((text) => ring.parse(text));
