import type { Task } from '@modlift/modular';
import { type Rational, rational } from '@modlift/number-theory';
import type { DegreeLimit } from '@modlift/primdec';
import { checkDegree } from '@modlift/primdec/internal';
import { type Factor, univariateRing } from '@modlift/univariate';
import { factorOverRationals, squareFreeFactors } from '@modlift/univariate-q';

/** Over Q, or over F_p if the characteristic is p. The constant coefficient comes first. */
interface Univariate {
  readonly characteristic: number;
  readonly coefficients: readonly (Rational | number)[];
}

/** Repeated factors cost little, so a polynomial past the limit is judged by its square-free parts. */
function checkParts(
  { characteristic, coefficients }: Univariate,
  limit: Required<DegreeLimit>,
  poll: () => void,
): void {
  const rest = coefficients.slice(coefficients.findIndex((c) => (typeof c === 'number' ? c : c.numerator)));
  if (rest.length - 1 <= limit.maxDegree) return;
  const parts =
    characteristic === 0
      ? squareFreeFactors(rest as Rational[], { poll })
      : univariateRing(characteristic, { poll }).squareFreeFactors(rest as number[]);
  for (const { factor } of parts) checkDegree('a square-free part of the polynomial', factor.length - 1, limit);
}

export const factorTask: Task<
  Univariate,
  Required<DegreeLimit>,
  { content: Rational; factors: Factor<number | bigint>[] }
> = {
  name: 'modlift/factor',
  headStarts: 5,
  run(polynomial, limit, poll) {
    checkParts(polynomial, limit, poll);
    const { characteristic, coefficients } = polynomial;
    if (characteristic === 0) return factorOverRationals(coefficients as Rational[], { poll });
    const residues = coefficients as number[];
    const factors = univariateRing(characteristic, { poll }).factor(residues);
    return { content: rational(BigInt(residues[residues.length - 1]), 1n), factors };
  },
};
