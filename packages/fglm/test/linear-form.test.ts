import { fc, test } from '@fast-check/vitest';
import { buchberger } from '@modlift/buchberger';
import { PolynomialRing, packPolynomials, primeField } from '@modlift/polynomial';
import { univariateRing } from '@modlift/univariate';
import { expect } from 'vitest';
import { basisIn, quotientOf, system, systems } from './ideals';

const small = fc.integer({ min: -3, max: 3 });
const form = fc.oneof(fc.nat(2), fc.tuple(small, small, small));
const coefficientsOf = (t, prime) =>
  [0, 1, 2].map((i) => (typeof t === 'number' ? Number(i === t) : (t[i] + 3 * prime) % prime));

/** The coordinates of 1, t, …, t^D, by plain multiplication. */
function powersOf({ quotient, image }, ring, t) {
  const linear = ring.fromTerms(
    coefficientsOf(t, image.prime).map((coefficient, i) => ({ ...ring.variable(i)[0], coefficient })),
  );
  const [one, element, ...variables] = quotient.normalForms(
    image,
    packPolynomials([ring.constant(1), linear, ...[0, 1, 2].map((i) => ring.variable(i))], 3),
  );
  const powers = [one];
  while (powers.length <= quotient.dimension) powers.push(quotient.multiply(image, powers.at(-1), [element])[0]);
  const { add, multiply } = ring.field;
  return {
    variables,
    at: (f) => one.map((_, j) => Array.from(f).reduce((sum, c, i) => add(sum, multiply(c, powers[i][j])), 0)),
  };
}

test.prop([systems(5), form], { numRuns: 120 })(
  'the results for a linear form satisfy their definitions',
  (recipe, t) => {
    const { ring, basis } = basisIn('dp', system(recipe));
    const { quotient, image } = quotientOf(ring, basis);
    const { variables, at } = powersOf({ quotient, image }, ring, t);
    const univariate = univariateRing(recipe.prime);
    const zero = new Uint32Array(quotient.dimension);

    const minimal = [...quotient.minimalPolynomial(image, t)];
    expect(at(minimal)).toEqual(zero);
    for (const { factor } of univariate.factor(minimal))
      expect(at(univariate.divide(minimal, factor).quotient)).not.toEqual(zero);

    const characteristic = [...quotient.characteristicPolynomial(image, t)];
    expect(characteristic.length).toBe(quotient.dimension + 1);
    expect(univariate.divide(characteristic, minimal).remainder).toEqual([]);

    const result = quotient.parametrize(image, t);
    expect([...result.eliminant]).toEqual(minimal);
    expect(result.generates).toBe(minimal.length === quotient.dimension + 1);
    if (!result.generates) return;
    expect(result.coordinates.map(at)).toEqual(variables);
    expect(result.numerators.map(at)).toEqual(quotient.multiply(image, at(univariate.derivative(minimal)), variables));
  },
);

const roots = fc.array(fc.nat(3), { minLength: 1, maxLength: 4 });

test.prop([fc.constantFrom(2, 5, 32003), fc.tuple(roots, roots, roots), form])(
  'the characteristic polynomial has a root for each solution',
  (prime, grid, t) => {
    // The equations fix x + y + z, y + z and z, each to one of several values that may repeat.
    const ring = new PolynomialRing(primeField(prime), ['x', 'y', 'z']);
    const tail = (i) => ring.fromTerms([0, 1, 2].slice(i).flatMap((j) => ring.variable(j)));
    const generators = grid.map((values, i) =>
      values.map((value) => ring.subtract(tail(i), ring.constant(value % prime))).reduce((f, g) => ring.multiply(f, g)),
    );
    const { quotient, image } = quotientOf(ring, buchberger(ring, generators));
    const [a, b, c] = coefficientsOf(t, prime);
    const values = grid[0].flatMap((u) =>
      grid[1].flatMap((v) => grid[2].map((w) => a * (u - v) + b * (v - w) + c * w)),
    );
    const univariate = univariateRing(prime);
    expect([...quotient.characteristicPolynomial(image, t)]).toEqual(
      values.reduce((f, value) => univariate.multiply(f, [-value, 1]), [1]),
    );
  },
);
