import type { Monomial } from '../monomial';
import { IdealCache } from './ideal-cache';
import { checkLengths, monomialIdeal } from './minimal-monomials';
import { degreeOf, type MonomialIdeal } from './sparse-monomial';
import { quotient, Splitter, sum } from './splitter';

/** The series numerator / ∏ (1 − t^w), with one factor for each weight w. */
export interface HilbertSeries {
  /** The nonzero terms, by increasing degree. */
  readonly numerator: readonly { readonly degree: number; readonly coefficient: bigint }[];
  readonly weights: readonly number[];
}

/** From degrees to nonzero coefficients. */
type Numerator = ReadonlyMap<number, bigint>;

const one: Numerator = new Map([[0, 1n]]);

/**
 * The Hilbert series of the quotient by a monomial ideal, by the pivot algorithm (Bigatti 1997).
 * @throws RangeError unless there is a positive integer weight for each variable, and all degrees are below 2^53.
 */
export function hilbertSeries(
  monomials: readonly Monomial[],
  variableCount: number,
  weights: readonly number[] = new Array(variableCount).fill(1),
): HilbertSeries {
  if (weights.length !== variableCount || !weights.every((weight) => Number.isInteger(weight) && weight > 0)) {
    throw new RangeError(`expected ${variableCount} positive integers as weights, got ${weights}`);
  }
  checkLengths(monomials, variableCount);
  const whole = monomialIdeal(monomials);
  const splitter = new Splitter(whole, variableCount);
  const cache = new IdealCache<Numerator>();

  function ofIdeal(ideal: MonomialIdeal): Numerator {
    return splitter.components(ideal).map(ofComponent).reduce(multiply, one);
  }

  function ofComponent(ideal: MonomialIdeal): Numerator {
    if (ideal.length === 1) return addMultiple(new Map(one), one, -1n, degreeOf(ideal[0], weights));
    const known = cache.get(ideal);
    if (known) return known;
    // The sequence 0 → R/(I : p) → R/I → R/(I + p) → 0 is exact, and its first map multiplies by p.
    const p = splitter.pivot(ideal);
    const numerator = addMultiple(
      new Map(ofIdeal(sum(ideal, p))),
      ofIdeal(quotient(ideal, p)),
      1n,
      degreeOf(p, weights),
    );
    cache.set(ideal, numerator);
    return numerator;
  }

  const terms = Array.from(ofIdeal(whole), ([degree, coefficient]) => ({
    degree,
    coefficient,
  }));
  return { numerator: terms.sort((a, b) => a.degree - b.degree), weights: [...weights] };
}

/** Adds factor·t^shift·f to the target. */
function addMultiple(target: Map<number, bigint>, f: Numerator, factor: bigint, shift: number): Numerator {
  for (const [unshifted, coefficient] of f) {
    const degree = unshifted + shift;
    if (degree > Number.MAX_SAFE_INTEGER) throw new RangeError('the Hilbert series has a degree beyond 2^53');
    const total = (target.get(degree) ?? 0n) + factor * coefficient;
    if (total === 0n) target.delete(degree);
    else target.set(degree, total);
  }
  return target;
}

function multiply(f: Numerator, g: Numerator): Numerator {
  if (f === one) return g;
  const product = new Map<number, bigint>();
  for (const [degree, coefficient] of g) addMultiple(product, f, coefficient, degree);
  return product;
}
