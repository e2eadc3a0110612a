import { fc, test } from '@fast-check/vitest';
import { residueField } from '@modlift/number-theory/internal';
import { expect } from 'vitest';
import { countWithin, divisorsOf, monomialsWithin } from '../src/lower-sets';
import { interpolateOnLowerSet, NewtonBasis } from '../src/newton';
import { solveTransposedVandermonde } from '../src/vandermonde';

const PRIME = 2147483647;
const field = residueField(PRIME);
const element = fc.noBias(fc.integer({ min: 1, max: PRIME - 1 }));
const power = (base, exponent) => BigInt(base) ** BigInt(exponent);
const sum = (terms) => Number(terms.reduce((a, b) => a + b, 0n) % BigInt(PRIME));
const rowsOf = (length) =>
  fc.array(fc.uint32Array({ min: 0, max: PRIME - 1, minLength: 5, maxLength: 5 }), {
    minLength: length,
    maxLength: length,
  });

test.prop([fc.uniqueArray(element, { minLength: 1, maxLength: 12 }), rowsOf(12), fc.boolean()])(
  'power sums give back their coefficients',
  (nodes, all, fromFirst) => {
    const coefficients = all.slice(0, nodes.length);
    const rows = nodes.map((_, i) =>
      all[0].map((_, column) =>
        sum(nodes.map((node, j) => BigInt(all[j][column]) * power(node, i + Number(fromFirst)))),
      ),
    );
    expect(solveTransposedVandermonde(field, Uint32Array.from(nodes), rows, { fromFirst })).toEqual(coefficients);
  },
);

const nodeLists = fc.array(fc.uniqueArray(element, { minLength: 4, maxLength: 4 }), { minLength: 3, maxLength: 3 });
const corners = fc.array(fc.array(fc.nat(3), { minLength: 3, maxLength: 3 }), { minLength: 1, maxLength: 3 });

test.prop([nodeLists, corners, rowsOf(64)], { numRuns: 30 })(
  'the values on a lower set give back the coefficients',
  (nodes, corners, all) => {
    const monomials = divisorsOf(corners, 64);
    const monomialAt = (monomial, at) => monomial.reduce((product, e, i) => product * power(nodes[i][at[i]], e), 1n);
    const rows = monomials.map((at) =>
      all[0].map((_, column) => sum(monomials.map((monomial, j) => BigInt(all[j][column]) * monomialAt(monomial, at)))),
    );
    interpolateOnLowerSet(
      nodes.map((list) => new NewtonBasis(field, list)),
      monomials,
      rows,
    );
    expect(rows).toEqual(all.slice(0, monomials.length));
  },
);

test.prop([fc.array(fc.nat(4), { maxLength: 4 }), fc.nat(9)])('bounds count their monomials', (degrees, total) => {
  const inBox = divisorsOf([degrees], Number.POSITIVE_INFINITY).filter((m) => m.reduce((a, b) => a + b, 0) <= total);
  expect(monomialsWithin({ degrees, total }).toSorted()).toEqual(inBox.toSorted());
  expect(countWithin({ degrees, total })).toBe(inBox.length);
});
