import { buchbergerAsync, isGroebnerBasis, normalForm } from '@modlift/buchberger';
import { listOf } from '@modlift/modstd';
import { type Domain, lazyList, verdictOf } from '@modlift/modstd/internal';
import { type FunctionField, monomialsEqual, type RationalFunction } from '@modlift/polynomial';

/** The domain of a field of rational functions, by direct computation. */
export function functionFieldDomain<T>(_: FunctionField<T>): Domain<RationalFunction<T>> {
  return {
    async compute({ ring, target = ring, polynomials, parameters }, run) {
      const { marker, basisCount } = parameters as { marker?: number[]; basisCount?: number };
      const found = marker
        ? (await buchbergerAsync(ring, polynomials, run))
            .filter((f) => monomialsEqual(marker, f[0].monomial))
            .map((f) => f.map((term) => ({ ...term, monomial: term.monomial.slice(marker.length) })))
        : polynomials.slice(basisCount).map((f) => normalForm(ring, f, polynomials.slice(0, basisCount)));
      const leads = found.map((f) => f[0]?.monomial);
      return { facts: undefined as never, bases: [lazyList(target, leads, (index) => found[index])], vectors: [] };
    },
    async basis(ring, generators, run) {
      return { ...listOf(ring, await buchbergerAsync(ring, generators, run)), ...verdictOf(run) };
    },
    async findNonzeroRemainder(ring, { basis, dividends = [], pairs }) {
      const dividend = dividends.findIndex((f) => normalForm(ring, f, basis).length > 0);
      if (dividend >= 0) return { dividend };
      return pairs && !isGroebnerBasis(ring, basis) ? { pair: [0, 1] } : undefined;
    },
    restrict() {
      throw new TypeError('a field of rational functions has no finite degree over its prime field');
    },
  };
}
