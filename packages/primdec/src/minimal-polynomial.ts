import { Context } from '@modlift/modstd/internal';
import { type ModularAlgorithm, Run, type RunOptions, reconstruct } from '@modlift/modular';
import type { Rational } from '@modlift/number-theory';
import { type IntegerPolynomial, splitContent } from '@modlift/univariate-q';
import { algebraOfBranch, type Branch } from './lifting/branch';
import { UNFIT } from './lifting/factor-branch';
import { vanishOn } from './proof/vanishing';

export const minimalPolynomialAlgorithm: ModularAlgorithm<Branch> = {
  name: 'primdec/minimal-polynomial',
  image(branch, prime, { poll }) {
    const residues = algebraOfBranch(new Context(prime, { poll }), branch)?.minimalPolynomial([1, 0]);
    if (!residues) return UNFIT;
    return { signature: `${residues.length}`, residues };
  },
};

/**
 * The primitive minimal polynomial of a variable, given by its index, on an irreducible branch. With `prove` the
 * polynomial is shown to vanish there, and no image has a larger degree than the true one.
 */
export async function minimalPolynomial(
  branch: Branch,
  variable: number,
  options: RunOptions = {},
): Promise<IntegerPolynomial> {
  if (!branch.numerators[variable]) {
    throw new RangeError(`expected a variable's index below ${branch.numerators.length}, got ${variable}`);
  }
  const run = Run.of(options);
  const input = { ...branch, numerators: [branch.numerators[variable]] };
  const vanishes = (coefficients: Rational[]): Promise<boolean> => {
    const terms = coefficients.map((coefficient, exponent) => ({ coefficient, monomial: [exponent] }));
    return vanishOn(input, [terms.filter(({ coefficient }) => coefficient.numerator !== 0n).reverse()], run);
  };
  const { parts } = await reconstruct(
    {
      algorithm: minimalPolynomialAlgorithm,
      input,
      verify: run.prove ? (candidate) => vanishes(candidate.parts[0].values()) : undefined,
    },
    run,
  );
  return splitContent(parts[0].values()).primitive;
}
