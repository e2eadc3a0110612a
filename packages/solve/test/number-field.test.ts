import { PolynomialRing } from '@modlift/polynomial';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inRing } from '../../../test/ideals';
import { fieldOf, ringAndOptions } from '../../../test/number-fields';
import { propertyWithShares } from '../../../test/shares';
import { solve } from '../src';

const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];

/** The absolute value of a polynomial over Q(a) at complex numbers for its variables and, last, for a. */
function residual(f, point) {
  const terms = f.flatMap(({ coefficient, monomial }) =>
    coefficient.map(({ numerator, denominator }, power) =>
      [...monomial, power]
        .flatMap((exponent, index) => new Array(exponent).fill(point[index]))
        .reduce(times, [Number(numerator) / Number(denominator), 0]),
    ),
  );
  return Math.hypot(...[0, 1].map((part) => terms.reduce((sum, term) => sum + term[part], 0)));
}

const small = fc.noBias(fc.integer({ min: -5, max: 5 }));

propertyWithShares([ringAndOptions(['x', 'y'], 'dp', 'ds'), small, small, fc.noBias(fc.constantFrom(1, 2))], {
  numRuns: 14,
  shares: { someReal: 0.1, proved: 0.2, multiple: 0.2 },
})('the points over Q(a) satisfy the equations, at every root for a', async ({ ring, options }, b, c, power) => {
  const equations = inRing(ring, [`x^2+(${b})*a*y-a-(${c})`, `(y-a*x-(${c}))^${power}`]);
  const { minimalPolynomial } = ring.field;
  const relation = [{ coefficient: minimalPolynomial, monomial: [0, 0] }];
  const { solutions } = await solve(ring, equations, { ...options, complex: true });
  const points = solutions.map(({ values }) => values.map(({ re, im }) => [Number(re), Number(im)]));
  for (const f of [...equations, relation]) for (const point of points) expect(residual(f, point)).toBeLessThan(1e-8);
  expect(new Set(points.map(String)).size).toBe(points.length);
  const total = solutions.reduce((sum, { multiplicity }) => sum + multiplicity, 0);
  expect(total).toBe(2 * power * (minimalPolynomial.length - 1));
  return { someReal: solutions[0].real, proved: options.prove, multiple: power > 1 };
});

test('a pole at x = a leaves x = −a', async () => {
  const ring = new PolynomialRing(fieldOf(-2, 0, 1), ['x']);
  const { solutions } = await solve(ring, [ring.parse('x^2-2')], { digits: 3, denominators: [ring.parse('x-a')] });
  expect(solutions.map(({ values }) => values.map(({ re }) => re))).toEqual([
    ['-1.41', '1.41'],
    ['1.41', '-1.41'],
  ]);
});
