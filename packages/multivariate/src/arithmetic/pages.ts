// Kronecker's substitution gives each monomial of a division an index. The indices fall into pages.
import { divideMonomials, type Polynomial } from '@modlift/polynomial';
import { degreesOf } from '@modlift/polynomial/internal';
import { MOST_WORDS } from '../kernel';

const LARGEST_PAGE = 2 ** 17;

/** The array pays for a divisor of so many terms, with so many on a page. */
const LEAST_TERMS = 48;
const TERMS_PER_PAGE = 4;

/** Passing over so many zeros costs as much as the rest of the work on a term of the dividend. */
const ENTRIES_PER_TERM = 1024;

/** Past this degree, fast products of bigints win. */
const MOST_DEGREE = 2000;

/** An entry of Newton's division costs as much as so many products of terms. */
const PRODUCTS_PER_ENTRY = 800;
const LONGEST_TRANSFORM = 2 ** 22;

/** Where the terms of a polynomial lie. */
export interface Paged {
  /** For each term, its index within its page. */
  readonly places: number[];
  /** The terms on each page. */
  readonly pages: Map<number, number[]>;
}

export interface Layout {
  readonly degrees: readonly number[];
  /** The degrees of the quotient. Within them, no product with the divisor carries from one exponent into the next. */
  readonly room: readonly number[];
  /** The number of indices. */
  readonly size: number;
  /** Whether Newton's division on all indices costs less than the products of terms. */
  readonly isFull: boolean;
  readonly pageSize: number;
  readonly f: Paged;
  /** Its terms are by increasing place on each page. */
  readonly g: Paged;
  /** The divisor's last page, and the last term there. */
  readonly leading: { readonly page: number; readonly term: number };
}

/** Undefined unless the polynomials are dense enough. */
export function layoutOf(f: Polynomial<unknown>, g: Polynomial<unknown>): Layout | undefined {
  if (g.length < LEAST_TERMS) return undefined;
  const [degrees, own] = [degreesOf(f), degreesOf(g)];
  const room = divideMonomials(degrees, own);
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
  // The quotient is expected to fill its degrees as well as the divisor does.
  const products = room.reduce((count, degree, i) => (count * (degree + 1)) / (own[i] + 1), g.length ** 2);
  const isFull = size <= LONGEST_TRANSFORM && size * PRODUCTS_PER_ENTRY < products;
  return { degrees, room, size, isFull, pageSize, f: dividend, g: divisor, leading };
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

export function monomialAt({ degrees }: Layout, index: number): number[] {
  let rest = index;
  return degrees.map((degree) => {
    const next = Math.floor(rest / (degree + 1));
    const exponent = (rest - next * (degree + 1)) | 0;
    rest = next;
    return exponent;
  });
}
