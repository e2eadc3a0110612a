// Division of dense polynomials modulo word primes, and over the integers by Chinese remainders.
import { absolute, invertModulo, multiplyModulo } from '@modlift/number-theory';
import { monomialDivides, type Polynomial, type Term } from '@modlift/polynomial';
import { univariateRing } from '@modlift/univariate';
import { openWorkspace } from '../kernel';
import { primeAt } from '../places/primes';
import { Heap } from './heap';
import { type Layout, layoutOf, monomialAt, type Paged } from './pages';

/** Past this size of the coefficients, fast products of bigints win. */
const LARGEST_COEFFICIENT = 2n ** 240n;

/**
 * The terms of f/g in no order, with the coefficients a and b, modulo a word prime or, if b is primitive, over the integers.
 * They are undefined if the division is not exact. The whole is undefined if the polynomials do not suit the method.
 */
export function arrayQuotient<C extends number | bigint>(
  [f, g]: readonly Polynomial<unknown>[],
  [a, b]: readonly (readonly C[])[],
  prime: number | undefined,
  poll?: () => void,
): { terms: Term<C>[] | undefined } | undefined {
  const layout = layoutOf(f, g);
  if (!layout) return undefined;
  let quotient: Map<number, number | bigint> | undefined;
  if (prime) quotient = divideModulo(layout, a as readonly number[], b as readonly number[], prime, poll);
  else {
    const height = largest(a as readonly bigint[]);
    if (height > LARGEST_COEFFICIENT) return undefined;
    quotient = divideIntegers(layout, a as readonly bigint[], b as readonly bigint[], height, poll);
  }
  return {
    terms:
      quotient && Array.from(quotient, ([index, c]) => ({ coefficient: c as C, monomial: monomialAt(layout, index) })),
  };
}

function largest(integers: Iterable<bigint>): bigint {
  let most = 0n;
  for (const n of integers) if (n > most || n < -most) most = absolute(n);
  return most;
}

/** A page of the divisor, as a range of blocks of four coefficients. */
interface Blocks {
  readonly page: number;
  readonly first: number;
  readonly count: number;
}

/** Writes each block's offset in bytes from the word `offsets` on, and the blocks themselves after room for those. */
function writeBlocks({ pages, places }: Paged, g: readonly number[], heap: Int32Array, offsets: number): Blocks[] {
  let count = 0;
  return Array.from(pages, ([page, terms]) => {
    const first = count;
    let start = -4;
    for (const term of terms) {
      if (places[term] >= start + 4) {
        start = places[term];
        heap[offsets + count++] = 4 * start;
      }
      heap[offsets + g.length + 4 * (count - 1) + places[term] - start] = g[term];
    }
    return { page, first, count: count - first };
  });
}

/** The quotient by indices. The leading coefficient of g must not be zero. */
function divideModulo(
  layout: Layout,
  f: readonly number[],
  g: readonly number[],
  p: number,
  poll?: () => void,
): Map<number, number> | undefined {
  return (layout.isFull ? divideAsUnivariate : divideByPages)(layout, f, g, p, poll);
}

function divideAsUnivariate(
  layout: Layout,
  f: readonly number[],
  g: readonly number[],
  p: number,
  poll?: () => void,
): Map<number, number> | undefined {
  function spread({ pages, places }: Paged, coefficients: readonly number[]): number[] {
    const list: number[] = new Array(layout.size).fill(0);
    for (const [page, terms] of pages)
      for (const term of terms) list[page * layout.pageSize + places[term]] = coefficients[term];
    return list;
  }
  const { quotient, remainder } = univariateRing(p, { poll }).divide(spread(layout.f, f), spread(layout.g, g));
  const terms = new Map<number, number>();
  for (let index = 0; index < quotient.length; index++) if (quotient[index]) terms.set(index, quotient[index]);
  const fits = (index: number): boolean => monomialDivides(monomialAt(layout, index), layout.room);
  return remainder.length === 0 && [...terms.keys()].every(fits) ? terms : undefined;
}

/** Long division, which works off the remainder a page at a time, in an array that stays in the cache. */
function divideByPages(
  layout: Layout,
  f: readonly number[],
  g: readonly number[],
  p: number,
  poll?: () => void,
): Map<number, number> | undefined {
  const { pageSize, leading, room } = layout;
  // A block may hang over the end of the page.
  const offsets = pageSize + 4;
  const { kernel, heap, addressOf } = openWorkspace(offsets + 5 * g.length);
  const divisor = writeBlocks(layout.g, g, heap, offsets);
  const head = divisor.find(({ page }) => page === leading.page) as Blocks;
  function subtract(place: number, coefficient: number, { first, count }: Blocks): void {
    const blocks = addressOf(offsets + g.length + 4 * first);
    kernel.addBlocks(addressOf(place), addressOf(offsets + first), blocks, count, p - coefficient, p);
  }
  /** For each page that is still to come, what falls on it: terms of the quotient, as places and coefficients, times blocks. */
  const due = new Map<number, [number[], Blocks][]>();
  const queue = new Heap(() => 0);
  function dueOn(page: number): [number[], Blocks][] {
    if (!due.has(page)) queue.push(page, page);
    return due.get(page) ?? (due.set(page, []).get(page) as []);
  }
  for (const page of layout.f.pages.keys()) dueOn(page);
  const inverse = invertModulo(g[leading.term], p);
  const quotient = new Map<number, number>();
  while (queue.size > 0) {
    const page = queue.pop();
    for (const term of layout.f.pages.get(page) ?? []) heap[layout.f.places[term]] = f[term];
    for (const [terms, blocks] of dueOn(page)) {
      poll?.();
      for (let i = 0; i < terms.length; i += 2) subtract(terms[i], terms[i + 1], blocks);
    }
    due.delete(page);
    const [own, found]: [number, number[]] = [page - leading.page, []];
    for (
      let top = kernel.lastNonzero(addressOf(0), pageSize - 1);
      top >= 0;
      top = kernel.lastNonzero(addressOf(0), top)
    ) {
      poll?.();
      const place = top - layout.g.places[leading.term];
      const index = own * pageSize + place;
      if (own < 0 || place < 0 || !monomialDivides(monomialAt(layout, index), room)) return undefined;
      const coefficient = multiplyModulo(heap[top], inverse, p);
      quotient.set(index, coefficient);
      found.push(place, coefficient);
      subtract(place, coefficient, head);
    }
    if (found.length > 0)
      for (const blocks of divisor) if (blocks !== head) dueOn(own + blocks.page).push([found, blocks]);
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
    if (reduce(g[layout.leading.term]) === 0) continue;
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
