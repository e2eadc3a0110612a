import { verdictOf } from '@modlift/modstd/internal';
import { Run } from '@modlift/modular';
import { multiply } from '@modlift/multivariate/internal';
import { type FunctionField, InputError, type PolynomialRing, totalDegree } from '@modlift/polynomial';
import { isFunctionField } from '@modlift/polynomial/internal';
import {
  adjoinInverses,
  auxiliaryNames,
  checkDegree,
  degreeLimitOf,
  type Fraction,
  type Ground,
  groundRing,
  idealOf,
  insertVariables,
  type Parametric,
  PROOF_WITH_PARAMETERS,
  partsOf,
} from '@modlift/primdec/internal';
import type { GenericSolutions, GenericSolveOptions } from './answer';
import { Assumptions } from './assumptions';
import type { Branch } from './branch';
import { excludeOtherFibres, excludeOtherSolutions } from './fibres';
import { branchInOneRoot } from './one-root';
import { branchInSquareRoots } from './square-roots';

/** Assumes that the coefficients are defined, and that the input has not divided by a constant that is zero. */
async function assumeDefined(
  equations: readonly Parametric[],
  denominators: readonly Parametric[],
  assumptions: Assumptions,
): Promise<void> {
  for (const { coefficient } of [...equations, ...denominators].flat())
    await assumptions.assumeNonzero(coefficient.denominator);
  for (const d of denominators) if (totalDegree(d) === 0) await assumptions.assumeNonzero(d[0].coefficient.numerator);
}

/** The equations of the roots of a branch. */
function relationsOf({ ring, radicands, eliminant }: Branch): Ground[] {
  return eliminant ? [eliminant] : radicands.map((d, root) => ring.subtract(ring.power(ring.variable(root), 2), d));
}

/** Excludes the values at which two branches share a solution. */
async function excludeCollisions(
  field: FunctionField<unknown>,
  a: Branch,
  b: Branch,
  assumptions: Assumptions,
  run: Run,
): Promise<void> {
  const [first, second] = [a, b].map(relationsOf);
  const unknownCount = first.length + second.length;
  const ring = groundRing(field, auxiliaryNames(unknownCount));
  const ofFirst = (f: Ground): Ground => insertVariables(f, first.length, second.length);
  const ofSecond = (f: Ground): Ground => insertVariables(f, 0, first.length);
  const differences = a.values.map(({ numerator, denominator }, index) =>
    ring.subtract(
      multiply(ring, ofFirst(numerator), ofSecond(b.values[index].denominator)),
      multiply(ring, ofFirst(denominator), ofSecond(b.values[index].numerator)),
    ),
  );
  if (unknownCount === 0) return assumptions.exclude(differences);
  const equations = [...first.map(ofFirst), ...second.map(ofSecond), ...differences];
  return excludeOtherFibres({ field, unknownCount, equations, dimension: -1, degree: 0 }, assumptions, run);
}

/** By count, then by text, so that the order depends on the system alone. */
function sorted(branches: readonly Branch[]): Branch[] {
  const textOf = (branch: Branch): string =>
    [...relationsOf(branch), ...branch.values.flatMap(({ numerator, denominator }) => [numerator, denominator])]
      .map((f) => branch.ring.format(f))
      .join();
  return branches
    .map((branch) => ({ branch, text: textOf(branch) }))
    .sort((a, b) => a.branch.count - b.branch.count || (a.text < b.text ? -1 : 1))
    .map(({ branch }) => branch);
}

/**
 * The generic solutions, and what must not vanish. Where the solutions are defined and distinct, each has at least its
 * generic multiplicity. Where the degree of the system is no greater than the generic one, there is then no room for more.
 */
export async function genericSolutions(
  ring: PolynomialRing<Fraction>,
  equations: readonly Parametric[],
  options: GenericSolveOptions<unknown>,
): Promise<GenericSolutions<unknown>> {
  const [{ field }, { denominators = [] }, run] = [ring, options, Run.of(options)];
  if (!isFunctionField(field)) throw new InputError('unsupported', 'expected a ring with parameters: use solve');
  const limit = degreeLimitOf(options);
  const system = adjoinInverses(
    ring,
    equations,
    denominators.filter((d) => totalDegree(d) !== 0),
  );
  const ideal = await idealOf(system.larger, system.equations, run);
  const { dimension } = ideal;
  if (dimension === 0) checkDegree('the system', ideal.degree, limit);
  const assumptions = new Assumptions(field.ring, run);
  await assumeDefined(equations, denominators, assumptions);

  const names = { unknowns: ring.variables, auxiliary: system.auxiliary };
  const branches: Branch[] = [];
  const request = { skipped: system.auxiliary, withGenerators: true };
  for (const part of dimension === 0 ? await partsOf(ideal, request, run) : []) {
    branches.push(
      (await branchInSquareRoots(part, names, assumptions, run)) ??
        (await branchInOneRoot(part, names, assumptions, run)),
    );
  }
  run.onProgress?.({ type: 'stage', stage: 'assumptions' });
  const ordered = sorted(branches);
  for (const [index, a] of ordered.entries()) {
    for (const b of ordered.slice(0, index)) await excludeCollisions(field, a, b, assumptions, run);
  }
  await excludeOtherSolutions(ideal, assumptions, run);
  const count = dimension > 0 ? null : branches.reduce((sum, branch) => sum + branch.count, 0);
  const found = {
    dimension,
    count,
    branches: ordered,
    assuming: await assumptions.list(),
    ...verdictOf(run, PROOF_WITH_PARAMETERS),
  };
  return dimension > 0 && options.families ? withFamilies(ring, equations, options, found, run) : found;
}

async function withFamilies(
  ring: PolynomialRing<Fraction>,
  equations: readonly Parametric[],
  { families: effort, denominators = [], maxDegree, maxDegreeName }: GenericSolveOptions<unknown>,
  undone: GenericSolutions<unknown>,
  run: Run,
): Promise<GenericSolutions<unknown>> {
  const { finishes, genericFamilies } = await import('../families/other-fields');
  let found: GenericSolutions<unknown> = { ...undone, families: null };
  await finishes(effort || true, run, async (own) => {
    const { families, covers, nonzero } = await genericFamilies({ ring, equations, denominators }, own);
    const options = covers && { ...own, maxDegree, maxDegreeName, denominators: [...denominators, ...covers] };
    const isolated = options && (await genericSolutions(ring, equations, options));
    const assumptions = new Assumptions((ring.field as FunctionField<unknown>).ring, own);
    for (const f of [...undone.assuming, ...nonzero, ...(isolated?.assuming ?? [])]) await assumptions.assumeNonzero(f);
    found = { ...undone, families, branches: isolated?.branches ?? [], assuming: await assumptions.list() };
  });
  return found;
}
