// Times the elimination kernel on one core: 2,000 rows of 500 entries over 4,000 columns reduce 1,024 other rows.
// The time with rows of two entries is taken off, since it is that of moving the results.
import { divide, planDivisions } from '@modlift/f4';
import { createRandom } from '@modlift/number-theory';
import { packSupport, parseOrdering } from '@modlift/polynomial';

const [rows, entries, columns, targets] = [2000, 500, 4000, 1024];
const random = createRandom(1);
const range = (length: number): number[] => Array.from({ length }, (_, i) => i);

/** Monomials of one degree, so that none divides another. */
const termAt = (column: number): { coefficient: number; monomial: number[] } => ({
  coefficient: 1,
  monomial: [columns - column, column],
});

function rowAt(lead: number, length: number): number[] {
  const chosen = new Set([lead, lead + 1]);
  while (chosen.size < length) chosen.add(lead + (random.uint32() % (columns - lead)));
  return [...chosen].sort((a, b) => a - b);
}

/** The seconds that rows of this length take, for some primes. */
function timerFor(length: number): (primes: number[]) => number {
  const matrix = [...range(rows).map((lead) => rowAt(lead, length)), ...range(targets).map(() => rowAt(0, 100))];
  const support = packSupport(
    matrix.map((row) => row.map(termAt)),
    2,
  );
  const [division] = planDivisions(support, rows, parseOrdering('dp', 2));
  return (primes) => {
    const residues = primes.map((prime) =>
      Uint32Array.from(matrix.flatMap((row) => row.map((_, term) => (term === 0 ? 1 : random.uint32() % prime)))),
    );
    const times = range(4).map(() => {
      const start = performance.now();
      divide(division, { first: 0, end: targets }, primes, residues);
      return (performance.now() - start) / 1000;
    });
    return Math.min(...times);
  };
}

const [full, bare] = [timerFor(entries), timerFor(2)];

function rate(primes: number[]): string {
  return ((rows * (entries - 2) * targets * primes.length) / (full(primes) - bare(primes)) / 1e9).toFixed(1);
}

console.log('| loop | G/s |\n| --- | --: |');
console.log(`| modlift, four primes of 28 bits | ${rate([268435399, 268435367, 268435361, 268435337])} |`);
console.log(`| modlift, one prime of 28 bits | ${rate([268435399])} |`);
console.log(`| modlift, the prime 2^30 + 3 | ${rate([1073741827])} |`);
console.log(`| modlift, the prime 2^31 − 1 | ${rate([2147483647])} |`);
