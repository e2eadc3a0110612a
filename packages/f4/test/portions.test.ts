import { test } from '@fast-check/vitest';
import { createRandom } from '@modlift/number-theory';
import { hilbertSeries, monomialDegree, packPolynomials, unpackPolynomials } from '@modlift/polynomial';
import fc from 'fast-check';
import { expect } from 'vitest';
import { learn, packedF4, replay } from '../src';
import { names, ringOver } from './ideals';

const variables = names(20);

/** Many short quadrics have hundreds of pairs in a degree, and a rank that is high for the size of the matrix. */
function quadrics(prime, seed, termCount, linearCount = 0) {
  const ring = ringOver(prime, 'dp', variables);
  const random = createRandom(seed);
  const variable = () => variables[random.uint32() % variables.length];
  const term = (degree) => [1 + (random.uint32() % 1000), ...Array.from({ length: degree }, variable)].join('*');
  const generators = Array.from({ length: 66 }, (_, index) =>
    Array.from({ length: termCount }, (_, place) => term(place === 0 && index < linearCount ? 1 : 2)).join('+'),
  ).map((text) => ring.parse(text));
  return { ordering: ring.ordering, generators: packPolynomials(generators, variables.length) };
}

const leadsOf = (basis) => unpackPolynomials(basis).map((g) => g[0].monomial);

test.prop([fc.constantFrom(2, 3, 32003, 2147483647), fc.nat(), fc.constantFrom(2, 3), fc.nat(3)], { numRuns: 30 })(
  'degrees taken in portions give the basis of exact elimination, and so does their trace',
  (prime, seed, termCount, linearCount) => {
    const { ordering, generators } = quadrics(prime, seed, termCount, linearCount);
    const expected = packedF4(generators, prime, ordering);
    const { basis, trace } = learn(generators, prime, ordering, { random: createRandom(seed), elimination: 'blocks' });
    expect([unpackPolynomials(basis), basis.degreeFell]).toEqual([unpackPolynomials(expected), expected.degreeFell]);
    expect(replay(trace, [prime], [generators.residues])).toEqual([basis.residues]);
  },
);

test.prop([fc.nat(), fc.constantFrom(2, 3)], { numRuns: 8 })('portions agree with a Hilbert series', (seed, terms) => {
  const { ordering, generators } = quadrics(32003, seed, terms);
  const expected = packedF4(generators, 32003, ordering);
  const series = hilbertSeries(leadsOf(expected), variables.length);
  const options = { series, random: createRandom(seed), elimination: 'blocks' };
  expect(unpackPolynomials(packedF4(generators, 32003, ordering, options))).toEqual(unpackPolynomials(expected));
});

test.prop([fc.constantFrom(2, 3, 32003, 2147483647), fc.nat(), fc.constantFrom(2, 3), fc.nat(3)], { numRuns: 8 })(
  'elimination by rows gives the basis of that by blocks, and a trace that replays',
  (prime, seed, termCount, linearCount) => {
    const { ordering, generators } = quadrics(prime, seed, termCount, linearCount);
    const [expected, found] = ['blocks', 'rows'].map((elimination) =>
      packedF4(generators, prime, ordering, { elimination }),
    );
    expect([unpackPolynomials(found), found.degreeFell]).toEqual([unpackPolynomials(expected), expected.degreeFell]);
    const { basis, trace } = learn(generators, prime, ordering, { elimination: 'rows' });
    expect(unpackPolynomials(basis)).toEqual(unpackPolynomials(expected));
    expect(replay(trace, [prime], [generators.residues])).toEqual([basis.residues]);
  },
);

test('such forms do take more steps than their basis has degrees', () => {
  const surplus = [1, 2, 3, 4, 5].map((seed) => {
    const { ordering, generators } = quadrics(32003, seed, 2);
    const { basis, trace } = learn(generators, 32003, ordering, { elimination: 'blocks' });
    return trace.steps.length - new Set(leadsOf(basis).map((lead) => monomialDegree(lead))).size;
  });
  expect(Math.max(...surplus)).toBeGreaterThan(0);
});
