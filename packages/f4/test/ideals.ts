import { somePolynomial } from '@modlift/arbitraries';
import { PolynomialRing, packSupport, primeField } from '@modlift/polynomial';
import fc from 'fast-check';

/** Around each size at which the kernel changes how it splits residues or how often it carries. */
export const edgePrimes = [
  2, 3, 5, 251, 32003, 65521, 65537, 16777213, 67108859, 134217757, 268435399, 268435459, 536870909, 1073741789,
  1073741827, 1379999993, 1799999977, 1800000011, 2147450843, 2147483647,
];

export const ringOver = (prime, ordering = 'dp', variables = ['x', 'y', 'z']) =>
  new PolynomialRing(primeField(prime), variables, ordering);

/** Up to three generators in three variables, with integer coefficients, which have a value at every prime. */
export const smallIdeal = (coefficient = fc.integer({ min: -(2 ** 31), max: 2 ** 31 })) =>
  fc.array(somePolynomial({ coefficientOf: () => coefficient.map((c) => `(${c})`), maxDegree: 5 }), { maxLength: 3 });

export const names = (n) => Array.from({ length: n }, (_, i) => `x${i}`);

export function cyclic(n) {
  const x = names(n);
  const sum = (k) => x.map((_, i) => Array.from({ length: k }, (_, j) => x[(i + j) % n]).join('*')).join('+');
  return [...Array.from({ length: n - 1 }, (_, k) => sum(k + 1)), `${x.join('*')}-1`];
}

export const parsed = (ring, texts) => texts.map((text) => ring.parse(text));

/**
 * Random linear forms as rows of integers, of full rank modulo most primes. Each has its first term in a column of its own,
 * in no order, and one in `sparsity` of the later ones. Half of the rows have an earlier one added.
 */
export function linearForms(random, count, width, sparsity = 1) {
  const columns = Array.from({ length: width }, (_, column) => [random.uint32(), column]).sort(([a], [b]) => a - b);
  const rows = [];
  for (const [, lead] of columns.slice(0, count)) {
    const other = rows[random.uint32() % (2 * rows.length)];
    const isTerm = (column) => column === lead || (column > lead && random.uint32() % sparsity === 0);
    rows.push(Array.from({ length: width }, (_, at) => (isTerm(at) ? 1 + random.uint32() : 0) + (other?.[at] ?? 0)));
  }
  return rows;
}

/** Linear forms modulo a prime, packed, with the same support at every prime. */
export function packForms(rows, prime) {
  const monomials = rows[0].map((_, column) => rows[0].map((_, at) => Number(at === column)));
  const forms = rows.map((row) =>
    row.flatMap((coefficient, at) => (coefficient ? { coefficient, monomial: monomials[at] } : [])),
  );
  const residues = Uint32Array.from(forms.flat(), ({ coefficient }) => coefficient % prime);
  return { support: packSupport(forms, monomials.length), residues };
}
