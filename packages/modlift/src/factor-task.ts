import type { Task } from '@modlift/modular';
import { type Rational, rational } from '@modlift/number-theory';
import { type Factor, univariateRing } from '@modlift/univariate';
import { factorOverRationals } from '@modlift/univariate-q';

/** Over Q, or over F_p if the characteristic is p. The constant coefficient comes first. */
interface Univariate {
  readonly characteristic: number;
  readonly coefficients: readonly (Rational | number)[];
}

export const factorTask: Task<Univariate, undefined, { content: Rational; factors: Factor<number | bigint>[] }> = {
  name: 'modlift/factor',
  headStarts: 5,
  run({ characteristic, coefficients }, _, poll) {
    if (characteristic === 0) return factorOverRationals(coefficients as Rational[], { poll });
    const residues = coefficients as number[];
    const factors = univariateRing(characteristic, { poll }).factor(residues);
    return { content: rational(BigInt(residues[residues.length - 1]), 1n), factors };
  },
};
