import { invertModulo, multiplyModulo } from '@modlift/number-theory';
import { ResidueMatrix } from './residue-matrix';

/** Numbers given by their residues. Number i is values[i] · factors[groups[i]] modulo the prime. */
export interface ScaledResidues {
  readonly prime: number;
  readonly values: Uint32Array;
  readonly factors: Uint32Array;
}

/** The numbers of one pass, so that their digits stay in the cache. */
const PASS = 256;

/** Modulo the prime: for each of the base, the product of the others, and last the product of all. */
export function cofactorsOf(base: readonly number[], prime: number): number[] {
  const products = [1];
  for (const factor of base) products.push(multiplyModulo(products[products.length - 1], factor % prime, prime));
  for (let i = base.length - 1, after = 1; i >= 0; i--) {
    products[i] = multiplyModulo(products[i], after, prime);
    after = multiplyModulo(after, base[i] % prime, prime);
  }
  return products;
}

export function inverseCofactor(base: readonly number[], prime: number): number {
  let product = 1;
  for (const factor of base) if (factor !== prime) product = multiplyModulo(product, factor % prime, prime);
  return invertModulo(product, prime);
}

/** The residues of `count` numbers from `first` on. A function of its own keeps the loop in machine integers. */
function scale(
  result: Int32Array,
  values: Uint32Array,
  factors: Uint32Array,
  groups: Uint32Array,
  first: number,
  count: number,
  prime: number,
): void {
  for (let i = 0; i < count; i++)
    result[i] = multiplyModulo(values[first + i] | 0, factors[groups[first + i]] | 0, prime | 0);
}

/**
 * Shows that numbers are small without forming them (Shenoy, Kumaresan 1989). With M the product of the primes p of
 * `base`, X = Σ y_p·M/p − M·round(Σ y_p/p) has the given residues there and is below M in magnitude, whatever the
 * rounding errors. Returns the first number whose X does not have its residues for the `others` too, or −1.
 * A number below M/4 in magnitude is its own X.
 */
export function findLargeNumber(
  base: readonly ScaledResidues[],
  others: readonly ScaledResidues[],
  groups: Uint32Array,
  poll: () => void,
): number {
  const primes = base.map(({ prime }) => prime);
  const extension = new ResidueMatrix(
    others.map(({ prime }) => prime),
    (prime) => cofactorsOf(primes, prime),
  );
  const weights = base.map(({ prime, factors }) => {
    const weight = inverseCofactor(primes, prime);
    return factors.map((factor) => multiplyModulo(factor, weight, prime));
  });
  const depth = base.length + 1;
  const digits = new Int32Array(Math.min(PASS, groups.length) * depth);
  const sums = new Float64Array(PASS);
  const scaled = new Int32Array(PASS);
  for (let first = 0; first < groups.length; first += PASS) {
    poll();
    const count = Math.min(PASS, groups.length - first);
    sums.fill(0);
    for (let place = 0; place < base.length; place++) {
      const { prime, values } = base[place];
      scale(scaled, values, weights[place], groups, first, count, prime);
      const reciprocal = 1 / prime;
      for (let i = 0; i < count; i++) {
        digits[i * depth + place] = scaled[i];
        sums[i] += scaled[i] * reciprocal;
      }
    }
    for (let i = 0; i < count; i++) digits[i * depth + base.length] = -Math.round(sums[i]);
    for (const [place, extended] of extension.timesRows(digits.subarray(0, count * depth), count).entries()) {
      const { prime, values, factors } = others[place];
      scale(scaled, values, factors, groups, first, count, prime);
      for (let i = 0; i < count; i++) if (extended[i] !== scaled[i]) return first + i;
    }
  }
  return -1;
}
