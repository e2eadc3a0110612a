import { type ModularAlgorithm, type Rejection, type Run, reconstruct, type Task } from '@modlift/modular';
import { concatenate } from '@modlift/number-theory/internal';
import { multiplyOverIntegers, univariateRing } from '@modlift/univariate';
import { divideExactly, factorOverRationals, type IntegerPolynomial } from '@modlift/univariate-q';
import { type Branch, branchOf, degreeOf, liftedBranch, monicImage, quotientsModulo, scaleOf } from './branch';

/** A factor with this share of the degree has its numerators by subtraction, which then costs less than a lift. */
const DOMINANT_SHARE = 0.8;

export const UNFIT: Rejection = { type: 3, reason: 'the eliminant loses its degree or has a repeated root modulo it' };

export const factorTask: Task<Pick<Branch, 'eliminant'>, undefined, IntegerPolynomial[]> = {
  name: 'primdec/factor',
  run: ({ eliminant }, _, poll) => factorOverRationals(eliminant, { poll }).factors.map(({ factor }) => factor),
};

/** The numerators over the derivative of each factor. These numerators are as much smaller as the factor is. */
export const restrictionAlgorithm: ModularAlgorithm<{ whole: Branch; factors: readonly IntegerPolynomial[] }> = {
  name: 'primdec/restriction',
  image({ whole, factors }, prime, { poll }) {
    const ring = univariateRing(prime);
    const [denominator, ...numerators] = [whole.denominator, ...whole.numerators].map((g) => ring.from(g));
    const vectors: ArrayLike<number>[] = [];
    for (const factor of factors) {
      poll();
      const f = monicImage(ring, factor);
      const restricted = f && quotientsModulo(ring, numerators, denominator, f, ring.derivative(ring.from(factor)));
      if (!restricted) return UNFIT;
      vectors.push(concatenate(restricted));
    }
    const lengths = Uint32Array.from(vectors, ({ length }) => length);
    return { signature: '', residues: concatenate(vectors), layout: { lengths } };
  },
};

/** What is left of a branch without one of its parts. Over f, numerator/(scale·f) is the sum of x(z)/(t − t(z)). */
function without(whole: Branch, part: Branch, poll: () => void): Branch | undefined {
  const rest = divideExactly(whole.eliminant, part.eliminant) as IntegerPolynomial;
  const [wholeScale, partScale] = [scaleOf(whole), scaleOf(part)];
  const numerators = whole.numerators.map((g, variable) => {
    poll();
    const share = multiplyOverIntegers(part.numerators[variable], rest);
    const difference = whole.eliminant.map((_, i) => (g[i] ?? 0n) * partScale - (share[i] ?? 0n) * wholeScale);
    return divideExactly(difference.slice(0, difference.findLastIndex(Boolean) + 1), part.eliminant);
  });
  if (numerators.includes(undefined)) return undefined;
  return branchOf(rest, wholeScale * partScale, numerators as IntegerPolynomial[], whole.multiplicity);
}

export const subtractionTask: Task<Branch, readonly Branch[], Branch | undefined> = {
  name: 'primdec/subtract',
  run: (whole, parts, poll) =>
    parts.reduce((rest: Branch | undefined, part) => rest && without(rest, part, poll), whole),
};

async function restrict(whole: Branch, factors: readonly IntegerPolynomial[], run: Run): Promise<Branch[]> {
  const { parts } = await reconstruct({ algorithm: restrictionAlgorithm, input: { whole, factors } }, run);
  return factors.map((factor, index) => {
    const [values, degree] = [parts[index].values(), factor.length - 1];
    const numerators = whole.numerators.map((_, variable) => values.slice(variable * degree, (variable + 1) * degree));
    return liftedBranch(factor, 1n, numerators, whole.multiplicity);
  });
}

/** A branch for each irreducible factor of the eliminant, by increasing degree. */
export async function factorBranch(whole: Branch, run: Run): Promise<Branch[]> {
  if (degreeOf(whole) === 1) return [whole];
  run.onProgress?.({ type: 'stage', stage: 'factor' });
  const factors = await run.execute('factor', factorTask, { eliminant: whole.eliminant }, undefined);
  if (factors.length === 1) return [whole];
  if (whole.numerators.length === 0) return factors.map((factor) => branchOf(factor, 1n, [], whole.multiplicity));
  if (factors[factors.length - 1].length - 1 >= DOMINANT_SHARE * degreeOf(whole)) {
    const small = await restrict(whole, factors.slice(0, -1), run);
    const large = await run.execute('factor', subtractionTask, whole, small);
    if (large) return [...small, large];
  }
  return restrict(whole, factors, run);
}
