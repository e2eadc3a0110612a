import { isGroebnerBasis, normalForm } from '@modlift/buchberger';
import type { Polynomial, PolynomialRing } from '@modlift/polynomial';

export async function findRemainderWithParameters<T>(
  ring: PolynomialRing<T>,
  {
    basis,
    dividends = [],
    pairs,
  }: { basis: readonly Polynomial<T>[]; dividends?: readonly Polynomial<T>[]; pairs?: boolean },
): Promise<{ dividend: number } | { pair: readonly [number, number] } | undefined> {
  const dividend = dividends.findIndex((f) => normalForm(ring, f, basis).length > 0);
  if (dividend >= 0) return { dividend };
  return pairs && !isGroebnerBasis(ring, basis) ? { pair: [0, 1] } : undefined;
}
