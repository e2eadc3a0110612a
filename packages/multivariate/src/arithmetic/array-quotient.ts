// Long division of dense polynomials modulo word primes. Kronecker's substitution gives each monomial an index. The
// indices fall into pages, and the remainder is worked off a page at a time, in an array that stays in the cache.
import { absolute, invertModulo, multiplyModulo } from '@modlift/number-theory';
import { divideMonomials, monomialDivides, type Polynomial, type Term } from '@modlift/polynomial';
import { MOST_WORDS, openWorkspace } from '../kernel';
import { primeAt } from '../places/primes';
import { degreesOf } from '../terms';
import { Heap } from './heap';

const LARGEST_PAGE = 2 ** 17;

/** The array pays for a divisor of so many terms, with so many on a page. */
const LEAST_TERMS = 48;
const TERMS_PER_PAGE = 4;

/** Passing over so many zeros costs as much as the rest of the work on a term of the dividend. */
const ENTRIES_PER_TERM = 1024;

/** Past this degree or this size of the coefficients, fast products of bigints win. */
const MOST_DEGREE = 1000;
const LARGEST_COEFFICIENT = 2n ** 240n;

/** Where the terms of a polynomial lie. */
interface Paged {
  /** For each term, its index within its page. */
  readonly places: number[];
  /** The terms on each page. */
  readonly pages: Map<number, number[]>;
}

interface Layout {
  readonly degrees: readonly number[];
  /** The degrees of the quotient. Within them, no product with the divisor carries from one exponent into the next. */
  readonly room: readonly number[];
  readonly pageSize: number;
  readonly f: Paged;
  /** Its terms are by increasing place on each page. */
  readonly g: Paged;
  /** The divisor's last page, and the last term there. */
  readonly leading: { readonly page: number; readonly term: number };
}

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
  const layout = g.length >= LEAST_TERMS ? layoutOf(f, g) : undefined;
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

function layoutOf(f: Polynomial<unknown>, g: Polynomial<unknown>): Layout | undefined {
  const degrees = degreesOf(f);
  const room = divideMonomials(degrees, degreesOf(g));
  let [size, pageSize] = [1, 1];
  for (const degree of degrees) {
    size *= degree + 1;
    if (size <= Math.min(LARGEST_PAGE, 64 * f.length)) pageSize = size;
  }
  if (size > 2 ** 52 || pageSize + 5 * g.length + 4 > MOST_WORDS) return undefined;
  if (Math.max(...degrees) > MOST_DEGREE || room.some((degree) => degree < 0)) return undefined;
  const divisor = paged(g, degrees, pageSize, g.length / TERMS_PER_PAGE);
  const dividend = divisor && paged(f, degrees, pageSize, (f.length * ENTRIES_PER_TERM) / pageSize);
  if (!dividend) return undefined;
  let leading = { page: -1, term: 0 };
  for (const [page, terms] of divisor.pages) {
    terms.sort((a, b) => divisor.places[a] - divisor.places[b]);
    if (page > leading.page) leading = { page, term: terms[terms.length - 1] };
  }
  return { degrees, room, pageSize, f: dividend, g: divisor, leading };
}

function paged(
  f: Polynomial<unknown>,
  degrees: readonly number[],
  pageSize: number,
  mostPages: number,
): Paged | undefined {
  const [places, pages]: [number[], Paged['pages']] = [[], new Map()];
  for (const { monomial } of f) {
    let index = 0;
    for (let i = degrees.length - 1; i >= 0; i--) index = index * (degrees[i] + 1) + monomial[i];
    const page = Math.floor(index / pageSize);
    if (!pages.get(page)?.push(places.length)) pages.set(page, [places.length]);
    if (pages.size > mostPages) return undefined;
    places.push((index - page * pageSize) | 0);
  }
  return { places, pages };
}

function monomialAt({ degrees }: Layout, index: number): number[] {
  let rest = index;
  return degrees.map((degree) => {
    const next = Math.floor(rest / (degree + 1));
    const exponent = (rest - next * (degree + 1)) | 0;
    rest = next;
    return exponent;
  });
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
