import { inOrderingOf } from '@modlift/domains/internal';
import type { LazyPolynomials } from '@modlift/modstd';
import { type Domain, finiteFieldTask, rationalDomain, reduceAll, systemOf } from '@modlift/modstd/internal';
import type { Run } from '@modlift/modular';
import type { Rational } from '@modlift/number-theory';
import { dimensionAndDegree, type Polynomial, type PolynomialRing } from '@modlift/polynomial';
import type { Component } from './component';
import { checkDimension, leadsOf } from './dimension';
import { liftComponents } from './lifting/bases';
import { type Branch, degreeOf } from './lifting/branch';
import { type BranchRequest, factorEach, liftBranches, type Representation } from './lifting/branches';
import { radicalAlgorithm } from './modulo/radical';
import { isIdealOf } from './proof/ideals';
import { COUNTING, type KnownIdeal, knownIdeal, proveBranches } from './proof/structure';
import { allHold } from './proof/vanishing';

type Ring = PolynomialRing<Rational>;
type Polynomials = readonly Polynomial<Rational>[];
type Ideal = LazyPolynomials<Rational>;
type Choices = Pick<BranchRequest, 'method' | 'limit'> & { readonly primaries: boolean };

/** With random primes, even a second attempt is rare. */
const MOST_ATTEMPTS = 8;

/**
 * A stage that was misled by its images shows in a later one. Then all start again, with new primes. A store or a worker
 * could mislead every attempt, so only the first takes their images.
 */
async function untilConsistent<Result>(run: Run, attempt: (run: Run) => Promise<Result | undefined>): Promise<Result> {
  const retry = run.withOwnImages();
  for (let failures = 0, current = run; failures < MOST_ATTEMPTS; failures += run.hasFirstPrimes ? 0 : 1) {
    const result = await attempt(current);
    current = retry;
    if (result) return result;
  }
  throw new Error(`the result failed its checks ${MOST_ATTEMPTS} times, with new primes each time`);
}

function provedBranches(
  ideal: KnownIdeal,
  choices: Pick<BranchRequest, 'method' | 'auxiliary' | 'limit'>,
  run: Run,
): Promise<Representation & { primaries: Map<Branch, Ideal> }> {
  return untilConsistent(run, async (run) => {
    const representation = await factorEach(
      await liftBranches(ideal.ring, ideal.generators, { ...choices, withNumerators: true }, run),
      run,
    );
    const primaries = await proveBranches(ideal, representation, run);
    return primaries && { ...representation, primaries };
  });
}

export async function provedRepresentation(
  ring: Ring,
  generators: Polynomials,
  choices: Pick<BranchRequest, 'auxiliary' | 'limit'>,
  run: Run,
): Promise<Representation & { proof?: string }> {
  const ideal = await knownIdeal(ring, generators, run);
  if (ideal.dimension !== 0) return { dimension: ideal.dimension, separator: [], branches: [], proof: ideal.proof };
  const { dimension, separator, branches } = await provedBranches(ideal, choices, run);
  return { dimension, separator, branches, proof: COUNTING };
}

/** If the basis is radical modulo a prime, its trace form has a determinant that is not zero there, nor over Q. */
async function isRadicalModuloPrime({ ring, basis, degree }: KnownIdeal, run: Run): Promise<boolean> {
  const count = ring.variables.length;
  const { support, coefficients } = systemOf(basis.polynomials(), count);
  const prime = run.nextPrime();
  const residues = reduceAll(coefficients, prime);
  if (!residues) return false;
  const image = { polynomials: { support, residues }, parameters: { ordering: 'dp' } };
  const { bases = [] } = await run.execute('prove', finiteFieldTask(radicalAlgorithm), image, { prime });
  return Number(dimensionAndDegree(leadsOf(bases[0].support), count).degree) === degree;
}

/** The basis of the radical over Q or a prime field, or none in positive dimension. */
export async function radicalIn<T>(
  domain: Domain<T>,
  ring: PolynomialRing<T>,
  polynomials: readonly Polynomial<T>[],
  run: Run,
): Promise<{ dimension: number; basis: LazyPolynomials<T> }> {
  const parameters = { ordering: ring.ordering.name };
  const { facts, bases } = await domain.compute({ algorithm: radicalAlgorithm, ring, polynomials, parameters }, run);
  return { dimension: facts.dimension, basis: bases[0] };
}

export async function provedRadical(
  ring: Ring,
  generators: Polynomials,
  run: Run,
): Promise<{ basis: Ideal; proof?: string }> {
  const ideal = await knownIdeal(ring, generators, run);
  checkDimension(ideal.dimension);
  if (await isRadicalModuloPrime(ideal, run)) {
    return { basis: await inOrderingOf(ring, ideal.basis, run), proof: 'radical modulo a prime' };
  }
  if (ideal.dimension < 0) return { basis: ideal.basis, proof: ideal.proof };
  const { branches } = await provedBranches(ideal, {}, run);
  return untilConsistent(run, async (run) => {
    const { dimension, basis } = await radicalIn(rationalDomain, ring, generators, run);
    return dimension === 0 && (await isIdealOf(branches, ring, basis, run)) ? { basis, proof: COUNTING } : undefined;
  });
}

async function provedComponents(
  ring: Ring,
  ideal: KnownIdeal,
  { primaries, ...choices }: Choices,
  run: Run,
): Promise<Component<Ideal>[]> {
  const proved = await provedBranches(ideal, choices, run);
  const { branches } = proved;
  if (branches.length === 1 && branches[0].multiplicity === 1) {
    const prime = await inOrderingOf(ring, ideal.basis, run);
    return [{ prime, primary: prime, degree: degreeOf(branches[0]), multiplicity: 1 }];
  }
  const components = await untilConsistent(run, async (run) => {
    const lifted = await liftComponents(ring, ideal.generators, proved, false, run);
    const check = ({ prime }: Component<Ideal>, index: number): Promise<boolean> =>
      isIdealOf([branches[index]], ring, prime, run);
    return lifted && (await allHold(run, lifted, check)) ? lifted : undefined;
  });
  return run.map(components, async (component, index) => {
    const primary = primaries && proved.primaries.get(branches[index]);
    return primary ? { ...component, primary: await inOrderingOf(ring, primary, run) } : component;
  });
}

/**
 * The primes, and if asked for their primary ideals (Idrees, Pfister, Steidel 2011, Algorithm 3). We depart from the
 * paper in three ways. The radical is taken at each prime, so no basis of I is lifted. The form r is the smallest that
 * separates, not a random one. And F(r) ∈ I is tested at a fresh prime, unless a proof is asked for.
 */
export async function decomposeOverRationals(
  ring: Ring,
  generators: Polynomials,
  choices: Choices,
  run: Run,
): Promise<{ components: Component<Ideal>[]; proof?: string }> {
  if (run.prove) {
    const ideal = await knownIdeal(ring, generators, run);
    checkDimension(ideal.dimension);
    if (ideal.dimension < 0) return { components: [], proof: ideal.proof };
    return { components: await provedComponents(ring, ideal, choices, run), proof: COUNTING };
  }
  const { method, limit, primaries } = choices;
  const components = await untilConsistent(run, async (run) => {
    const eliminants = await liftBranches(ring, generators, { method, limit, withNumerators: false }, run); // r and F
    checkDimension(eliminants.dimension);
    const factors = await factorEach(eliminants, run); // F = F₁^ν₁ ⋯ F_s^ν_s
    return liftComponents(ring, generators, factors, primaries, run); // ⟨I, F₁(r)⟩, …, ⟨I, F_s(r)⟩
  });
  return { components };
}
