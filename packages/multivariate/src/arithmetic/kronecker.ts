// Dense polynomials with 2^width in place of one variable (Kronecker's substitution). One product of bigints then does
// the work of many products of terms.
import { bitLength } from '@modlift/number-theory';
import { fitsBigint } from '@modlift/number-theory/internal';
import { MonomialTable, type Ordering, type Polynomial, type Term } from '@modlift/polynomial';
import { degreesOf, timesPower } from '@modlift/polynomial/internal';
import { univariateRing } from '@modlift/univariate';
import { height, packDigits, unpackDigits } from '@modlift/univariate/internal';
import { integers, type Scalars } from './scalars';
import { sparseProduct } from './sparse-product';
import { sparseQuotient } from './sparse-quotient';

type Integral = Polynomial<bigint>;

/** Packing pays from so many terms, if so many go into each bigint, and at most so many digits to a term. */
const LEAST_TERMS = 48;
const TERMS_PER_ROW = 3;
const DIGITS_PER_TERM = 3;

/** One product of bigints cannot be interrupted. */
const LONGEST_ROW = 2 ** 24;

/** The polynomials with the powers of one variable gathered into lists of coefficients. */
interface Rows {
  readonly variable: number;
  readonly rows: readonly Polynomial<bigint[]>[];
  readonly degree: number;
}

/** Undefined unless both are dense in the variable of the highest degree in g. */
function gather(ordering: Ordering, f: Polynomial<bigint | number>, g: Polynomial<bigint | number>): Rows | undefined {
  if (Math.min(f.length, g.length) < LEAST_TERMS) return undefined;
  const degrees = degreesOf(g);
  const variable = degrees.lastIndexOf(Math.max(...degrees));
  let degree = 0;
  function rowsOf(h: Polynomial<bigint | number>): Polynomial<bigint[]> | undefined {
    const [table, lists, scratch] = [new MonomialTable(), [] as bigint[][], degrees.slice()];
    let digits = 0;
    for (const { coefficient, monomial } of h) {
      for (let i = 0; i < scratch.length; i++) scratch[i] = i === variable ? 0 : monomial[i];
      const index = table.indexOf(scratch);
      if (index < 0) lists[table.add(scratch.slice())] = [];
      const list = lists[index < 0 ? lists.length - 1 : index];
      digits += Math.max(0, monomial[variable] + 1 - list.length);
      if (lists.length * TERMS_PER_ROW > h.length || digits > DIGITS_PER_TERM * h.length) return undefined;
      while (list.length <= monomial[variable]) list.push(0n);
      list[monomial[variable]] = BigInt(coefficient);
      degree = Math.max(degree, monomial[variable]);
    }
    const terms = lists.map((coefficient, index) => ({ coefficient, monomial: table.monomials[index] }));
    return terms.sort((a, b) => ordering.compare(b.monomial, a.monomial));
  }
  const second = rowsOf(g);
  const first = second && rowsOf(f);
  return first && { variable, rows: [first, second], degree };
}

function pack({ rows, degree }: Rows, width: number): Integral[] | undefined {
  const bits = 2 * (degree + 2) * width;
  if (bits > LONGEST_ROW || !fitsBigint(bits)) return undefined;
  return rows.map((f) =>
    f.map(({ coefficient, monomial }) => ({ coefficient: packDigits(coefficient, width), monomial })),
  );
}

function digitsOf(packed: bigint, width: number): bigint[] {
  return unpackDigits(packed, width, Math.floor((bitLength(packed) + 1) / width) + 1);
}

/** The terms in no order. */
function unpack(f: Integral, variable: number, width: number): Term<bigint>[] {
  return f.flatMap(({ coefficient: packed, monomial }) =>
    digitsOf(packed, width).flatMap((coefficient, power) =>
      coefficient ? { coefficient, monomial: timesPower(monomial, variable, power) } : [],
    ),
  );
}

const heightOf = (f: Polynomial<bigint[]>): number =>
  f.reduce((most, term) => Math.max(most, height(term.coefficient)), 0);

/** The terms of the product over the integers, in no order, or undefined if the factors are not dense. */
export function denseProduct(
  ordering: Ordering,
  f: Polynomial<bigint | number>,
  g: Polynomial<bigint | number>,
  poll?: () => void,
): Term<bigint>[] | undefined {
  const gathered = gather(ordering, g, f);
  if (!gathered) return undefined;
  const width = heightOf(gathered.rows[0]) + heightOf(gathered.rows[1]) + Math.ceil(Math.log2(f.length)) + 2;
  const packed = pack(gathered, width);
  return packed && unpack(sparseProduct(integers, packed[0], packed[1], poll), gathered.variable, width);
}

/** Bits by which the largest coefficients of two factors may together exceed that of their product. */
const SLACK_BITS = 8;

/**
 * The terms of the quotient in no order, over the integers or modulo a prime. That is undefined if the division is not
 * exact. The whole is undefined if this method cannot tell.
 */
export function denseQuotient(
  ordering: Ordering,
  f: Polynomial<bigint | number>,
  g: Polynomial<bigint | number>,
  prime: bigint | undefined,
  poll?: () => void,
): { terms: Term<bigint>[] | undefined } | undefined {
  const gathered = gather(ordering, f, g);
  if (!gathered) return undefined;
  const [heights, sumBits] = [gathered.rows.map(heightOf), Math.ceil(Math.log2(g.length)) + 2];
  const width = sumBits + (prime ? 2 * bitLength(prime) : Math.max(...heights) + SLACK_BITS);
  const packed = pack(gathered, width);
  if (!packed) return undefined;
  const scalars = prime ? packedResidues(prime, width, poll) : integers;
  const quotient = sparseQuotient(scalars, ordering, packed[0], packed[1], poll);
  const terms = quotient && unpack(quotient, gathered.variable, width);
  // The substitution loses nothing if the coefficients of the quotient times g are digits, as those of f are.
  const isFaithful = prime || !terms || height(terms.map((term) => term.coefficient)) + heights[1] + sumBits <= width;
  return isFaithful ? { terms } : undefined;
}

/** Polynomials modulo a prime, packed with digits that are not negative. Sums of products stay unreduced. */
function packedResidues(prime: bigint, width: number, poll?: () => void): Scalars<bigint> {
  const ring = univariateRing(prime, { poll });
  const read = (a: bigint): readonly bigint[] => ring.from(digitsOf(a, width));
  return {
    ...integers,
    isZero: (a) => read(a).length === 0,
    negate: (a) => packDigits(ring.subtract([], read(a)), width),
    over(b) {
      const divide = ring.divisionBy(read(b));
      return (a) => {
        const { quotient, remainder } = divide(read(a));
        return remainder.length === 0 ? packDigits(quotient, width) : undefined;
      };
    },
  };
}
