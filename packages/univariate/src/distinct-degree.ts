import type { Arithmetic, Coefficients } from './arithmetic';
import { divide } from './division';
import { gcd } from './gcd';
import { Quotient } from './quotient';

/** The product of all irreducible factors of one degree. */
export interface DegreePart<T> {
  readonly product: Coefficients<T>;
  readonly degree: number;
}

/**
 * Splits a monic square-free f by the degrees of its factors, lowest first (Kaltofen and Shoup 1998).
 * An irreducible polynomial of degree d divides t^(q^i) − t^(q^j) exactly when d divides i − j.
 */
export function* distinctDegreeFactors<T>(ring: Arithmetic<T>, f: Coefficients<T>): Generator<DegreePart<T>> {
  let rest = f;
  if (f.length > 2) {
    let residues = new Quotient(ring, f);
    const stride = Math.ceil(Math.sqrt(residues.degree / 2));
    let babies = babySteps(residues, stride);
    let giant = babies[stride];
    let giantStep = residues.composition(giant, stride / 2);
    // No factor of degree `done` or less is left, so a rest of degree below 2·(done + 1) is irreducible.
    for (let done = 0; rest.length > 2 * (done + 1); done += stride) {
      if (rest.length < 0.7 * residues.f.length) {
        residues = new Quotient(ring, rest);
        babies = babies.map((baby) => residues.reduce(baby));
        giant = residues.reduce(giant);
        giantStep = residues.composition(babies[stride], (rest.length / 2 - done) / stride);
      }
      if (done > 0) giant = giantStep(giant);
      const differences = babies
        .slice(0, stride)
        .reverse()
        .map((baby) => ring.subtract(giant, baby));
      const found = gcd(
        ring,
        rest,
        differences.reduce((product, next) => residues.multiply(product, next)),
      );
      if (found.length === 1) continue;
      yield* splitInterval(ring, found, differences, done + 1);
      rest = divide(ring, rest, found).quotient;
    }
  }
  if (rest.length > 1) yield { product: rest, degree: rest.length - 1 };
}

/** t^(q^i) for i = 0, …, count. */
function babySteps<T>(residues: Quotient<T>, count: number): Coefficients<T>[] {
  const steps = [[residues.ring.zero, residues.ring.one], residues.frobeniusImage()];
  const frobenius = residues.frobenius(steps[1], count - 1);
  while (steps.length <= count) steps.push(frobenius(steps[steps.length - 1]));
  return steps;
}

/** Separates the factors of degree lowest, lowest + 1, …, each of which divides its own difference. */
function* splitInterval<T>(
  ring: Arithmetic<T>,
  found: Coefficients<T>,
  differences: readonly Coefficients<T>[],
  lowest: number,
): Generator<DegreePart<T>> {
  let rest = found;
  for (let degree = lowest; rest.length > 2 * degree; degree++) {
    const product = gcd(ring, differences[degree - lowest], rest);
    if (product.length === 1) continue;
    yield { product, degree };
    rest = divide(ring, rest, product).quotient;
  }
  if (rest.length > 1) yield { product: rest, degree: rest.length - 1 };
}
