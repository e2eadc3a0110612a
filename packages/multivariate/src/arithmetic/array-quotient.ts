// Long division of dense polynomials in one array, which Kronecker's substitution indexes, modulo word primes.
import { absolute, invertModulo, multiplyModulo } from '@modlift/number-theory';
import { divideMonomials, monomialDivides, type Polynomial, type Term } from '@modlift/polynomial';
import { MOST_WORDS, openWorkspace } from '../kernel';
import { primeAt } from '../places/primes';
import { degreesOf } from '../terms';

/** The array pays for a divisor of so many terms, if it has at most so many entries for a term of the dividend. */
const LEAST_TERMS = 48;
const ENTRIES_PER_TERM = 128;

/** Past this degree or this size of the coefficients, fast products of bigints win. */
const MOST_DEGREE = 1000;
const LARGEST_COEFFICIENT = 2n ** 240n;

/** Where the terms of dividend and divisor lie in the array. */
interface Layout {
  readonly degrees: readonly number[];
  /** The degrees of the quotient. */
  readonly room: readonly number[];
  readonly size: number;
  readonly f: readonly number[];
  readonly g: readonly number[];
  /** The terms of the divisor, by increasing index. The last is its leading one. */
  readonly order: readonly number[];
}

/**
 * The terms of f/g in no order, modulo a word prime or, for a primitive g, over the integers. They are undefined if the
 * division is not exact. The whole is undefined if the polynomials do not suit the method.
 */
export function arrayQuotient<C extends number | bigint>(
  f: Polynomial<C>,
  g: Polynomial<C>,
  prime: number | undefined,
  poll?: () => void,
): { terms: Term<C>[] | undefined } | undefined {
  const layout = g.length >= LEAST_TERMS ? layoutOf(f, g) : undefined;
  if (!layout) return undefined;
  const [a, b] = [f, g].map((h) => h.map(({ coefficient }) => coefficient));
  let quotient: Map<number, number | bigint> | undefined;
  if (prime) quotient = divideModulo(layout, a as number[], b as number[], prime, poll);
  else {
    const height = largest(a as bigint[]);
    if (height > LARGEST_COEFFICIENT) return undefined;
    quotient = divideIntegers(layout, a as bigint[], b as bigint[], height, poll);
  }
  const term = ([index, c]: [number, number | bigint]): Term<C> => ({
    coefficient: c as C,
    monomial: monomialAt(layout, index),
  });
  return { terms: quotient && Array.from(quotient, term) };
}

function layoutOf(f: Polynomial<unknown>, g: Polynomial<unknown>): Layout | undefined {
  const degrees = degreesOf(f);
  const room = divideMonomials(degrees, degreesOf(g));
  const size = degrees.reduce((product, degree) => product * (degree + 1), 1);
  const isDense = size <= f.length * Math.min(ENTRIES_PER_TERM, g.length / 4) && size + 5 * g.length + 4 <= MOST_WORDS;
  if (!isDense || Math.max(...degrees) > MOST_DEGREE || room.some((degree) => degree < 0)) return undefined;
  const indexOf = ({ monomial }: Term<unknown>): number => {
    let index = 0;
    for (let i = degrees.length - 1; i >= 0; i--) index = index * (degrees[i] + 1) + monomial[i];
    return index;
  };
  const indices = g.map(indexOf);
  const order = [...indices.keys()].sort((a, b) => indices[a] - indices[b]);
  return { degrees, room, size, f: f.map(indexOf), g: indices, order };
}

function monomialAt({ degrees }: Layout, index: number): number[] {
  let rest = index;
  return degrees.map((degree) => {
    const exponent = rest % (degree + 1);
    rest = (rest - exponent) / (degree + 1);
    return exponent;
  });
}

function largest(integers: Iterable<bigint>): bigint {
  let most = 0n;
  for (const n of integers) if (n > most || n < -most) most = absolute(n);
  return most;
}

/** The quotient by indices. The leading coefficient of g must not be zero. */
function divideModulo(
  layout: Layout,
  f: readonly number[],
  g: readonly number[],
  p: number,
  poll?: () => void,
): Map<number, number> | undefined {
  const { size, order, room } = layout;
  const [offsets, blocks] = [size + 4, size + 4 + g.length];
  const { kernel, heap, addressOf } = openWorkspace(blocks + 4 * g.length);
  for (let term = 0; term < f.length; term++) heap[layout.f[term]] = f[term];
  let [count, start] = [0, -4];
  for (const term of order) {
    if (layout.g[term] >= start + 4) {
      start = layout.g[term];
      heap[offsets + count++] = 4 * start;
    }
    heap[blocks + 4 * (count - 1) + layout.g[term] - start] = g[term];
  }
  const leading = order[order.length - 1];
  const inverse = invertModulo(g[leading], p);
  const quotient = new Map<number, number>();
  for (let top = kernel.lastNonzero(addressOf(0), size - 1); top >= 0; top = kernel.lastNonzero(addressOf(0), top)) {
    poll?.();
    // Within these degrees no product of monomials carries from one exponent into the next.
    const index = top - layout.g[leading];
    if (index < 0 || !monomialDivides(monomialAt(layout, index), room)) return undefined;
    const coefficient = multiplyModulo(heap[top], inverse, p);
    quotient.set(index, coefficient);
    kernel.addBlocks(addressOf(index), addressOf(offsets), addressOf(blocks), count, p - coefficient, p);
  }
  return quotient;
}

/** Chinese remaindering. quotient·g ≡ f is an equality once the modulus exceeds what the two sides can differ by. */
function divideIntegers(
  layout: Layout,
  f: readonly bigint[],
  g: readonly bigint[],
  height: bigint,
  poll?: () => void,
): Map<number, bigint> | undefined {
  const norm = g.reduce((sum, c) => sum + absolute(c), 0n);
  const quotient = new Map<number, bigint>();
  for (let step = 0, modulus = 1n; modulus <= height + norm * largest(quotient.values()); step++) {
    const prime = primeAt(step);
    const p = BigInt(prime);
    const reduce = (n: bigint): number => (Number(n % p) + prime) % prime;
    if (reduce(g[layout.order[g.length - 1]]) === 0) continue;
    const image = divideModulo(layout, f.map(reduce), g.map(reduce), prime, poll);
    if (!image) return undefined;
    const inverse = invertModulo(reduce(modulus), prime);
    for (const index of image.keys()) if (!quotient.has(index)) quotient.set(index, 0n);
    for (const [index, known] of quotient) {
      const digit = multiplyModulo(((image.get(index) ?? 0) + prime - reduce(known)) % prime, inverse, prime);
      quotient.set(index, known + modulus * BigInt(2 * digit > prime ? digit - prime : digit));
    }
    modulus *= p;
  }
  return quotient;
}
