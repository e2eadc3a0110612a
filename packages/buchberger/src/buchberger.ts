import { monomialDegree, type Polynomial, type PolynomialRing, totalDegree } from '@modlift/polynomial';
import { CriticalPairs } from './critical-pairs';
import { reduce } from './normal-form';
import { interreduce } from './reduce-basis';
import { sPolynomial } from './s-polynomial';
import { type BuchbergerOptions, finish, finishAsync, type Steps } from './steps';

/**
 * The reduced Gröbner basis: monic, by increasing leading monomial, [] for the zero ideal.
 * In a local or mixed ordering it is a minimal standard basis, whose tails are not unique.
 *
 * This blocks its thread, where no timer or event can abort the signal meanwhile: `buchbergerAsync` allows that.
 */
export function buchberger<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  options: BuchbergerOptions = {},
): Polynomial<T>[] {
  return finish(complete(ring, generators), options);
}

/** The result of `buchberger`, computed in slices between which the event loop runs. */
export function buchbergerAsync<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  options: BuchbergerOptions = {},
): Promise<Polynomial<T>[]> {
  return finishAsync(complete(ring, generators), options);
}

/** Buchberger's algorithm (1965). With the weak normal form it is Mora's (1982). */
function* complete<T>(ring: PolynomialRing<T>, generators: readonly Polynomial<T>[]): Steps<Polynomial<T>[]> {
  const basis: Polynomial<T>[] = [];
  const pairs = new CriticalPairs<T>(ring.ordering);
  let isUnit = false;

  function* insert(f: Polynomial<T>, sugar: number): Steps<void> {
    const h = ring.monic(yield* reduce(ring, f, basis));
    if (h.length === 0) return;
    isUnit = monomialDegree(h[0].monomial) === 0;
    basis.push(h);
    pairs.update({ polynomial: h, sugar: Math.max(sugar, totalDegree(h)) });
    yield;
  }

  for (const f of generators.toSorted((a, b) => totalDegree(a) - totalDegree(b))) {
    if (!isUnit) yield* insert(f, totalDegree(f));
  }
  for (let pair = pairs.take(); pair && !isUnit; pair = pairs.take()) {
    yield* insert(sPolynomial(ring, pair.f.polynomial, pair.g.polynomial), pair.sugar);
  }
  return yield* interreduce(ring, basis);
}
