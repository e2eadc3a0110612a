import { Context } from '@modlift/modstd/internal';
import type { Run, Task } from '@modlift/modular';
import { bitLength, type Rational } from '@modlift/number-theory';
import { type Polynomial, packSupport, type Support, totalDegree } from '@modlift/polynomial';
import { type IntegerPolynomial, splitContent } from '@modlift/univariate-q';
import { algebraOfBranch, type Branch, shrink } from '../lifting/branch';

/** Polynomials with integer coefficients, and a last variable that does not occur. */
interface Claim {
  readonly branch: Branch;
  readonly support: Support;
  readonly coefficients: readonly bigint[];
}

const BATCH = 16;

/** The number of bits of those primes at which the claim could be checked, or undefined if it is false at one. */
export const vanishingTask: Task<Claim, readonly number[], number | undefined> = {
  name: 'primdec/vanishing',
  run(claim, primes, poll) {
    const modulus = primes.reduce((product, prime) => product * BigInt(prime), 1n);
    const branch = shrink(claim.branch, modulus);
    const coefficients = claim.coefficients.map((c) => (c < 0n ? (c % modulus) + modulus : c % modulus));
    let bits = 0;
    for (const prime of primes) {
      const algebra = algebraOfBranch(new Context(prime, { poll }), branch);
      if (!algebra) continue;
      const divisor = BigInt(prime);
      const residues = new Uint32Array(coefficients.length);
      for (let term = 0; term < residues.length; term++) residues[term] = Number(coefficients[term] % divisor);
      const values = algebra.quotient.normalForms(
        { prime, residues: algebra.residues },
        { support: claim.support, residues },
      );
      if (values.some((value) => value.some(Boolean))) return undefined;
      bits += 31 - Math.clz32(prime);
    }
    return bits;
  },
};

/** The sum of the coefficients' absolute values is below 2 to this power. */
function normBits(f: IntegerPolynomial): number {
  return bitLength(f.reduce((sum, c) => (c < 0n ? sum - c : sum + c), 0n));
}

/**
 * Whether the polynomials vanish on a branch whose eliminant F is irreducible. The answer is certain.
 *
 * For one of degree δ, let P(t) be its value times denominator^δ, of degree below δ·d for d = deg F. If F divides P modulo
 * primes with the product M, then M^d divides their resultant, which is at most ‖P‖^d·‖F‖^(δ·d) in the 1-norm.
 * So with M > ‖P‖·‖F‖^δ the resultant is zero, and F divides P.
 */
export async function vanishOn(
  branch: Branch,
  polynomials: readonly Polynomial<Rational>[],
  run: Run,
): Promise<boolean> {
  const nonzero = polynomials.filter((f) => f.length > 0);
  const rows = nonzero.map((f) => splitContent(f.map(({ coefficient }) => coefficient)).primitive);
  const step = Math.max(...[branch.denominator, ...branch.numerators].map(normBits)) + normBits(branch.eliminant);
  let missing = rows.reduce((most, row, i) => Math.max(most, normBits(row) + totalDegree(nonzero[i]) * step), 0);
  const widened = nonzero.map((f) => f.map((term) => ({ ...term, monomial: [...term.monomial, 0] })));
  const claim = { branch, support: packSupport(widened, branch.numerators.length + 1), coefficients: rows.flat() };

  let holds = true;
  async function work(): Promise<void> {
    while (holds && missing > 0) {
      let promised = 0;
      const primes: number[] = [];
      while (primes.length < BATCH && promised < missing) {
        primes.push(run.nextPrime());
        promised += 31 - Math.clz32(primes[primes.length - 1]);
      }
      missing -= promised;
      const bits = await run.execute('prove', vanishingTask, claim, primes);
      if (bits === undefined) holds = false;
      else missing += promised - bits;
    }
  }
  await Promise.all(Array.from({ length: run.executor.concurrency }, work));
  return holds;
}

/** Runs a check for each item, side by side. */
export async function allHold<Item>(
  run: Run,
  items: readonly Item[],
  check: (item: Item, index: number) => Promise<boolean>,
): Promise<boolean> {
  return (await run.map(items, check)).every(Boolean);
}
