import { fc, test } from '@fast-check/vitest';
import { plantedResidue } from '@modlift/arbitraries';
import { expect } from 'vitest';
import { propertyWithShares } from '../../../test/shares';
import { formatRational, liftErrorTolerant, rational } from '../src';
import { pair, plainLift } from './plain';

/** Algorithm 5 as printed, by Gaussian reduction. */
function gauss(residue, modulus) {
  const dot = (u, v) => u[0] * v[0] + u[1] * v[1];
  let [u, v] = [
    [modulus, 0n],
    [residue, 1n],
  ];
  do {
    const [top, bottom] = [dot(u, v), dot(v, v)];
    const quotient = (2n * top + (top < 0n ? -bottom : bottom)) / (2n * bottom);
    [u, v] = [v, [u[0] - quotient * v[0], u[1] - quotient * v[1]]];
  } while (dot(v, v) < dot(u, u));
  return dot(u, u) < modulus ? plainLift(u[0], u[1]) : undefined;
}

test.each([
  [590n, 3535n, '5/6', 1n],
  [2711n, 3535n, '5/6', 5n],
  [22684n, 38885n, '13/12', 1n],
  [464n, 38885n, '13/12', 7n],
  [16524n, 38885n, '-17/8', 5n],
])('%i modulo %i lifts to %s, as in the papers', (residue, modulus, text, badFactor) => {
  const lift = liftErrorTolerant(residue, modulus);
  expect([formatRational(lift.value), lift.badFactor]).toEqual([text, badFactor]);
});

test('Böhm, Decker, Fieker, Pfister 2015, Example 4.1: all residues modulo 26', () => {
  const lifts = Array.from({ length: 26 }, (_, r) => liftErrorTolerant(BigInt(r), 26n));
  expect(lifts.flatMap((lift, r) => (lift ? [] : [r]))).toEqual([5, 21]);
  const positive = ['1', '2', '3', '4', '1/2', '1/3', '2/3', '4/3'];
  expect(new Set(lifts.filter(Boolean).map(({ value }) => formatRational(value)))).toEqual(
    new Set(['0', ...positive, ...positive.map((x) => `-${x}`)]),
  );
  expect([lifts[7], lifts[20]]).toEqual(Array(2).fill({ value: rational(1n, 2n), badFactor: 2n }));
});

test.prop([pair], { numRuns: 300 })('it agrees with Gaussian reduction', ([modulus, residue]) => {
  expect(liftErrorTolerant(residue, modulus)).toEqual(gauss(residue, modulus));
});

test.prop([fc.integer({ min: 2, max: 20_000 }), fc.nat()], { numRuns: 500 })(
  'Lemma 4.2: all short vectors give the lift',
  (modulus, seed) => {
    const residue = seed % modulus;
    const fractions = new Set();
    for (let y = 1; y * y < modulus; y++) {
      for (const x of [(y * residue) % modulus, ((y * residue) % modulus) - modulus]) {
        if (x * x + y * y < modulus) fractions.add(formatRational(rational(BigInt(x), BigInt(y))));
      }
    }
    const lift = liftErrorTolerant(BigInt(residue), BigInt(modulus));
    expect([...fractions]).toEqual(lift ? [formatRational(lift.value)] : []);
  },
);

propertyWithShares([plantedResidue({ bits: 900, maxBadPrimes: 12 })], {
  numRuns: 200,
  shares: { bad: 0.7, long: 0.5 },
})('Lemma 4.3: bad primes do not matter while (a² + b²)·M < N′', ({ value, residue, modulus, badFactor }) => {
  expect(liftErrorTolerant(residue, modulus)).toEqual({ value, badFactor });
  return { bad: badFactor > 1n, long: modulus > 2n ** 600n };
});

test('nearly all random residues lift to some fraction: a share of 3/π for a prime modulus', () => {
  const modulus = 2n ** 127n - 1n;
  const residues = fc.sample(fc.noBias(fc.bigInt(0n, modulus - 1n)), 5000);
  const lifted = residues.filter((residue) => liftErrorTolerant(residue, modulus));
  expect(lifted.length / residues.length).toBeCloseTo(3 / Math.PI, 1.5);
});
