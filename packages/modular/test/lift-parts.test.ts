import { test } from '@fast-check/vitest';
import { bitLength, createRandom, formatRational, randomPrime, rational, reduceRational } from '@modlift/number-theory';
import fc from 'fast-check';
import { expect } from 'vitest';
import { liftPrefixWithBigints } from '../src/lifting/bigint-prefix';
import { CrtTree } from '../src/lifting/crt-tree';
import { liftPrefixInKernel } from '../src/lifting/kernel-prefix';
import { liftTask } from '../src/lifting/lift-parts';
import { RationalVector } from '../src/lifting/rational-vector';

const poll = () => {};

/** Products of powers of small primes, of primes just past those, and of numbers that fill their limbs. */
const factored = fc
  .array(
    fc.tuple(fc.constantFrom(2n, 3n, 5n, 7n, 10n, 1021n, 1031n, 65537n, 2n ** 32n - 1n, 2n ** 64n - 59n), fc.nat(70)),
    { maxLength: 4 },
  )
  .map((powers) =>
    powers.reduce((product, [base, exponent]) => product * base ** BigInt(base > 2000n ? exponent % 4 : exponent), 1n),
  );
const numerator = fc
  .tuple(factored, fc.oneof(fc.bigInt(-3n, 3n), fc.bigInt(-(2n ** 200n), 2n ** 200n)))
  .map(([a, b]) => a * b);

function partOf(values, denominator, bits, primeBits, seed) {
  const random = createRandom(seed);
  const drawn = new Set();
  while ((primeBits - 1) * (drawn.size - 1) < bits) drawn.add(randomPrime(random, primeBits));
  const [test, ...primes] = drawn;
  const residues = [...primes, test].map((prime) => Uint32Array.from(values, (value) => reduceRational(value, prime)));
  return { denominator, primes, testPrimes: [test], residues };
}

function lift({ denominator, primes, testPrimes, residues }) {
  const rows = [residues.at(-1), ...residues.slice(0, -1)];
  const parts = [{ length: rows[0].length, denominator, places: primes.map((_, index) => index + 1) }];
  return liftTask.run({}, { primes: [...testPrimes, ...primes], testCount: 1, residues: rows, parts }, poll)[0];
}

const textOf = (values) => values.map((value) => `${formatRational(value)},`).join('');
const decode = (text) => new TextDecoder().decode(text);
const textOfOutcome = ({ text, isPacked }) => decode(new RationalVector(text, isPacked).ascii);
const bitsOf = (numbers) => Math.max(...numbers.map(bitLength));

test.prop(
  [fc.array(numerator, { minLength: 1, maxLength: 70, size: 'max' }), factored, fc.constantFrom(24, 28, 31), fc.nat()],
  { numRuns: 150 },
)('the kernel and bigints both give the fractions in lowest terms', (numerators, denominator, primeBits, seed) => {
  const values = [...numerators, denominator, -denominator].map((n) => rational(n, denominator));
  const part = partOf(values, denominator, bitsOf([...numerators, denominator]) + 26, primeBits, seed);
  const tree = new CrtTree(part.primes);
  for (const prefix of [
    liftPrefixInKernel(part, 0, denominator),
    liftPrefixWithBigints(part, tree, 0, denominator, poll),
  ]) {
    expect(decode(prefix.text)).toBe(textOf(values));
  }
});

test.prop([fc.array(fc.bigInt(-99n, 99n), { minLength: 1 }), fc.shuffledSubarray([2, 3, 5, 7, 11, 2147483647])])(
  'the kernel takes any primes, and any of them as tests',
  (integers, more) => {
    const values = integers.map((n) => rational(n, 13n));
    const [primes, testPrimes] = [[65537, 1000003, ...more.slice(2)], more.slice(0, 2)];
    const residues = [...primes, ...testPrimes].map((p) =>
      Uint32Array.from(values, (value) => reduceRational(value, p)),
    );
    const first = values.length >> 1;
    const { text, end } = liftPrefixInKernel({ denominator: 13n, primes, testPrimes, residues }, first, 13n);
    expect([decode(text), end]).toEqual([textOf(values.slice(first)), values.length]);
  },
);

const large = [1031n, 1031n, 65537n, 2n ** 32n - 5n, 2n ** 64n - 59n, 2n ** 96n - 17n, 2n ** 127n - 1n];
const productOf = (set) =>
  large.reduce((product, factor, index) => ((set >> index) & 1 ? product * factor : product), 1n);

test.prop([fc.array(fc.nat(127), { minLength: 1, maxLength: 4 }), fc.nat(127), fc.nat()], { numRuns: 60 })(
  'large factors that cancel again and again are all found',
  (sets, own, seed) => {
    const random = createRandom(seed);
    const denominator = 12n * productOf(own);
    const numerators = Array.from({ length: 150 }, (_, index) => {
      const cofactor = [1n, denominator, BigInt(random.uint32()) ** BigInt(index % 5), -(2n ** 64n - 1n)][index % 4];
      return cofactor * productOf(sets[random.uint32() % sets.length]);
    });
    const values = numerators.map((n) => rational(n, denominator));
    const part = partOf(values, denominator, bitsOf([...numerators, denominator]) + 26, 28, seed);
    expect(textOfOutcome(lift(part))).toBe(textOf(values));
  },
);

test('a large factor that splits after it was printed', () => {
  const [a, b] = [1000003n, 1000033n];
  const values = [a * b, a, b, a * b].flatMap((factor) =>
    Array.from({ length: 96 }, (_, index) => rational(factor * 2n ** BigInt(index), a * b * 1009n)),
  );
  expect(textOfOutcome(lift(partOf(values, a * b * 1009n, 200, 28, 1)))).toBe(textOf(values));
});

test.each([1015, 1100])('numbers of %i limbs, on either side of what the kernel takes', (limbs) => {
  const denominator = 3n ** 9000n * 1021n ** 1500n * 1031n;
  const values = [2n ** BigInt(32 * limbs - 1200) - 1n, -(3n ** 20000n), 10n ** 9000n].map((n) =>
    rational(n, denominator),
  );
  const outcome = lift(partOf(values, denominator, 31 * limbs + 1000, 31, 1));
  expect(textOfOutcome(outcome)).toBe(textOf(values));
});

test.prop([fc.array(fc.tuple(numerator, fc.bigInt(1n, 50n)), { minLength: 1 }), fc.nat(), fc.nat()])(
  'factors that the denominator lacks are found, a wrong residue is exposed, and a wrong test refutes',
  (pairs, place, seed) => {
    const values = pairs.map(([a, b]) => rational(a, b));
    const part = partOf(values, 1n, bitsOf(pairs.flat()) + 250, 28, seed);
    const spoiled = (row, prime) => {
      const at = place % values.length;
      const changed = part.residues[row].with(at, (part.residues[row][at] + 1) % prime);
      return { ...part, residues: part.residues.with(row, changed) };
    };
    const requests = [part, spoiled(1, part.primes[1]), spoiled(part.primes.length, part.testPrimes[0])];
    const [clean, tolerated, refuted] = requests.map(lift);
    expect([textOfOutcome(clean), clean.badPrimes]).toEqual([textOf(values), []]);
    expect([textOfOutcome(tolerated), tolerated.badPrimes]).toEqual([textOf(values), [part.primes[1]]]);
    expect(refuted).toBe('refuted');
  },
);

test('a number too large for the primes is unstable', () => {
  const values = [rational(1n), rational(3n ** 500n)];
  expect(lift(partOf(values, 1n, 300, 28, 1))).toBe('unstable');
});
