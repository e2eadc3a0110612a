// Every operation over the wide fields, against the same over a word prime.

import { test } from '@fast-check/vitest';
import { someIdeal } from '@modlift/arbitraries';
import { adjoint, normalize, singularLocus } from '@modlift/curves';
import { groebnerBasis } from '@modlift/domains';
import { eliminate, intersect, normalForms, quotient, saturate, verifyBasis } from '@modlift/ideal';
import { finiteField, PolynomialRing, primeField } from '@modlift/polynomial';
import { minimalPolynomialOf } from '@modlift/polynomial/internal';
import { methods, primaryDecomposition, radical } from '@modlift/primdec';
import fc from 'fast-check';
import * as modlift from 'modlift';
import { expect } from 'vitest';
import { coefficientsIn, extensionFields, indexIn, wideFields } from './finite-fields';
import { inRing } from './ideals';
import { propertyWithShares } from './shares';

const integers = () => fc.noBias(fc.integer({ min: -99, max: 99 })).map((n) => `(${n})`);
const variables = ['x', 'y', 'z'];
const texts = (list) => list.leadingMonomials.map((_, index) => list.format(index));
const orRefusal = (promise) => promise.catch((error) => (error.code ? error.code : Promise.reject(error)));

const componentsOf = ({ components }) =>
  components.map(({ prime, primary, degree, multiplicity }) => [texts(prime), texts(primary), degree, multiplicity]);

async function everything(ring, ideal, other, options) {
  const [I, J] = [inRing(ring, ideal), inRing(ring, other)];
  const basis = await groebnerBasis(ring, I, options);
  const found = { basis: texts(basis), certainty: basis.certainty };
  if (ring.ordering.kind !== 'global') return found;
  return {
    ...found,
    remainders: (await normalForms(ring, I, J, options)).remainders.map((f) => ring.format(f)),
    faults: (await verifyBasis(ring, I, [...basis.polynomials().slice(1), ...J])).faults.map(({ kind }) => kind),
    eliminated: texts(await eliminate(ring, I, ['x'], options)),
    intersection: texts(await intersect(ring, [I, J.slice(0, 1)], options)),
    quotient: texts(await quotient(ring, I, J.slice(0, 1), options)),
    saturation: texts(await saturate(ring, I, [ring.variable(0)], options)),
    radical: await orRefusal(radical(ring, I, options).then(texts)),
    components: await orRefusal(primaryDecomposition(ring, I, options).then(componentsOf)),
  };
}

const ideal = someIdeal({ coefficientOf: integers });

propertyWithShares(
  [
    fc.constantFrom(2, 3, 101, 2147483647),
    fc.constantFrom('dp', 'dp', 'lp', '(dp(1),dp(2))', 'ds', 'ls'),
    ideal,
    ideal,
    fc.record({ prove: fc.boolean(), method: fc.constantFrom(undefined, ...methods) }),
  ],
  { numRuns: 80, shares: { split: 0.08, local: 0.15 } },
)('both arithmetics give the same results modulo a word prime', async (prime, order, I, J, options) => {
  const run = (field) => everything(new PolynomialRing(field, variables, order), I, J, options);
  const found = await run(finiteField(prime));
  expect(found).toEqual(await run(primeField(prime)));
  return { split: Array.isArray(found.components) && found.components.length > 1, local: !found.remainders };
});

/** With the generator as a variable, a high degree is slow. */
const inWords = extensionFields.filter(({ prime, degree }) => prime < 2 ** 31 && degree <= 8);

const overExtension = indexIn(inWords).chain((index) =>
  fc.tuple(fc.constant(index), someIdeal({ coefficientOf: () => coefficientsIn(inWords[index]) })),
);

propertyWithShares([overExtension, fc.constantFrom('dp', 'lp')], { numRuns: 16, shares: { split: 0.1 } })(
  'over GF(p^k), bases and components are those over F_p with the generator as a variable',
  async ([index, given], order) => {
    const field = inWords[index];
    const ring = new PolynomialRing(field, variables, order);
    const adjoined = new PolynomialRing(primeField(field.prime), [...variables, 'a'], `(${order}(3),lp(1))`);
    const generators = inRing(ring, given);
    const below = inRing(adjoined, [...generators.map((f) => ring.format(f)), minimalPolynomialOf(field)]);
    const up = (list) => inRing(ring, texts(list)).flatMap((f) => (f.length > 0 ? ring.format(f) : []));
    expect(texts(await groebnerBasis(ring, generators))).toEqual(up(await groebnerBasis(adjoined, below)));
    const found = await orRefusal(primaryDecomposition(ring, generators).then(componentsOf));
    if (typeof found === 'string') return {};
    const expected = (await primaryDecomposition(adjoined, below)).components.map((one) => [
      up(one.prime),
      up(one.primary),
      one.degree / field.degree,
      one.multiplicity,
    ]);
    expect(found.sort()).toEqual(expected.sort());
    return { split: found.length > 1 };
  },
);

const curves = [
  [['x', 'y'], ['(x^2+y^2)^3-4*x^2*y^2']],
  [['x', 'y'], ['y^5-(x^2+1)^3']],
  [['x', 'y'], ['(x-3)^4+(y-1)^2*(x+y)']],
  [variables, ['y^2-x^3', 'z^2-x*y^2-x^2']],
  [['x', 'y'], ['x^2+y^2']],
];

test.each(curves.flatMap((curve) => [2, 103].map((prime) => [prime, ...curve])))(
  'both arithmetics give the same results modulo %i for the curve in %j of %j',
  async (prime, names, equations) => {
    const run = async (field) => {
      const ring = new PolynomialRing(field, names);
      const curve = inRing(ring, equations);
      return Promise.all(
        [
          singularLocus(ring, curve).then(texts),
          adjoint(ring, curve).then((found) => [texts(found), found.genus]),
          normalize(ring, curve).then(({ numerator, delta }) => [texts(numerator), delta]),
        ].map(orRefusal),
      );
    };
    expect(await run(finiteField(prime))).toEqual(await run(primeField(prime)));
  },
);

test.prop([indexIn(wideFields).chain((index) => fc.tuple(fc.constant(index), coefficientsIn(wideFields[index])))], {
  numRuns: 8,
})('the singular point of y^5 = x^7 has δ = 12 wherever it is moved to', async ([index, c]) => {
  const ring = new PolynomialRing(wideFields[index], ['x', 'y']);
  expect((await normalize(ring, [ring.parse(`(y+${c}*x-1)^5-(x-${c})^7`)], { prove: true })).delta).toBe(12);
});

test('the front door gives a large characteristic as text, and solutions as residues', async () => {
  const result = await modlift.solve(['x^2=4', 'x*y=2'], { characteristic: '2^61-1' });
  expect(result).toMatchObject({ characteristic: '2305843009213693951', count: 2, complete: true });
  expect(result.solutions.map(({ values }) => values.y.exact)).toEqual(['1', '2305843009213693950']);
  expect((await modlift.groebner('x', { characteristic: 2n ** 33n + 17n })).characteristic).toBe(2 ** 33 + 17);
  const { content, factors, minimalPolynomial } = await modlift.factor('a*x^3+a*x', { characteristic: '3^2' });
  expect([content, minimalPolynomial, ...factors.map(({ factor }) => factor)]).toEqual([
    'a',
    'a^2+1',
    'x',
    'x+a',
    'x-a',
  ]);
});
