import { verdictOf } from '@modlift/modstd/internal';
import { Run, type RunOptions } from '@modlift/modular';
import type { Rational } from '@modlift/number-theory';
import type { Polynomial, PolynomialRing } from '@modlift/polynomial';
import { type DegreeLimit, degreeLimitOf } from './degree-limit';
import { withInverses, withoutFirst } from './inverses';
import { factorEach, liftBranches, type Representation } from './lifting/branches';
import type { Verdict } from './primdec';

/**
 * The rational univariate representation of a system over Q, with an irreducible branch for each associated prime.
 * A point where one of the `denominators` vanishes is no solution. The ring's ordering plays no part.
 */
export async function univariateRepresentation(
  ring: PolynomialRing<Rational>,
  generators: readonly Polynomial<Rational>[],
  options: RunOptions & DegreeLimit & { readonly denominators?: readonly Polynomial<Rational>[] } = {},
): Promise<Representation & Verdict> {
  const run = Run.of(options);
  const { larger, equations, auxiliary } = withInverses(ring, generators, options.denominators ?? []);
  const choices = { auxiliary, limit: degreeLimitOf(options) };
  const { dimension, separator, branches, proof }: Representation & { proof?: string } = run.prove
    ? await (await import('./rationals')).provedRepresentation(larger, equations, choices, run)
    : await factorEach(await liftBranches(larger, equations, { ...choices, withNumerators: true }, run), run);
  return {
    dimension,
    separator: separator.slice(auxiliary),
    branches: branches.map((branch) => withoutFirst(branch, auxiliary)),
    ...verdictOf(run, proof),
  };
}
