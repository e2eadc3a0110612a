import type { Task } from '@modlift/modular';
import type { Rational } from '@modlift/number-theory';
import { type Modulus, type Residue, residueField } from '@modlift/number-theory/internal';
import type { DegreeLimit } from '@modlift/primdec';
import { checkDegree } from '@modlift/primdec/internal';
import type { Factor } from '@modlift/univariate';
import { univariateRingOver } from '@modlift/univariate/internal';
import { factorOverRationals, squareFreeFactors } from '@modlift/univariate-q';

/** Over a finite field, or without a modulus over Q. The constant coefficient comes first. */
interface Univariate {
  readonly modulus: Modulus | undefined;
  readonly coefficients: readonly (Rational | Residue)[];
}

/** Repeated factors cost little, so a polynomial past the limit is judged by its square-free parts. */
function checkParts({ modulus, coefficients }: Univariate, limit: Required<DegreeLimit>, poll: () => void): void {
  const rest = coefficients.slice(coefficients.findIndex((c) => (typeof c === 'object' ? c.numerator : c)));
  if (rest.length - 1 <= limit.maxDegree) return;
  const parts =
    modulus === undefined
      ? squareFreeFactors(rest as Rational[], { poll })
      : univariateRingOver(residueField(modulus), poll).squareFreeFactors(rest as Residue[]);
  for (const { factor } of parts) checkDegree('a square-free part of the polynomial', factor.length - 1, limit);
}

export const factorTask: Task<
  Univariate,
  Required<DegreeLimit>,
  { content: Rational | Residue; factors: Factor<Residue>[] }
> = {
  name: 'modlift/factor',
  headStarts: 5,
  run(polynomial, limit, poll) {
    checkParts(polynomial, limit, poll);
    const { modulus, coefficients } = polynomial;
    if (modulus === undefined) return factorOverRationals(coefficients as Rational[], { poll });
    const residues = coefficients as Residue[];
    const factors = univariateRingOver(residueField(modulus), poll).factor(residues);
    return { content: residues[residues.length - 1], factors };
  },
};
