// The examples of Boku, Decker, Fieker, Steenpass 2015.

import { finish, groebner } from '@modlift/modstd/internal';
import { chineseRemainder, fareyPreimage, formatRational } from '@modlift/number-theory';
import { unpackMonomials } from '@modlift/polynomial';
import { describe, expect, test } from 'vitest';
import { nfModStd } from '../src';
import { splitSystem } from '../src/admissible';
import { atFactors } from '../src/at-factors';
import { numberFieldBasis } from '../src/domain';
import { FactorContext } from '../src/factor-context';
import { context, ringOver, systemOf } from './ideals';

/** The basis modulo each factor, as its terms by monomial. A coefficient lists those of 1, t, …. */
function factorBases(ring, generators, prime) {
  const system = systemOf(ring, generators);
  return splitSystem(system, prime).places.map(({ factor, residues }) => {
    const at = new FactorContext(prime, factor, context);
    const { support, residues: values } = finish(groebner(at, { support: system.support, residues }, ring.ordering));
    const [monomials, width] = [unpackMonomials(support), factor.length - 1];
    const terms = Array.from(support.monomials, (monomial, term) => [
      ring.formatMonomial(monomials[monomial]),
      [...values.subarray(term * width, (term + 1) * width)],
    ]);
    return { factor, basis: Array.from(support.lengths, (length) => Object.fromEntries(terms.splice(0, length))) };
  });
}

describe('section 7', () => {
  const ring = ringOver([1, 0, 1]);
  const generators = ['x^2+a*y', 'a*x*y-x+a'].map((text) => ring.parse(text));
  const imageAt = (prime) => atFactors(numberFieldBasis).image(systemOf(ring, generators), prime, context);
  /** y²+tx+ty, xy+tx+1 and x²+ty, with the coefficients of 1 and t for each term. */
  const coefficients = [1, 0, 0, 1, 0, 1, 1, 0, 0, 1, 1, 0, 1, 0, 0, 1];

  test.each([
    [5, 2, 3],
    [13, 5, 8],
  ])('level 2: modulo %i there is a basis for t+%i and for t+%i', (prime, ...constants) => {
    const expected = constants.map((constant) => {
      const t = [prime - constant];
      const basis = [
        { 'y^2': [1], x: t, y: t },
        { 'x*y': [1], x: t, 1: [1] },
        { 'x^2': [1], y: t },
      ];
      return { factor: [constant, 1], basis };
    });
    expect(factorBases(ring, generators, prime)).toEqual(expected);
  });

  test.each([5, 13])('level 3: Chinese remaindering gives the basis modulo %i and t²+1', (prime) => {
    const { signature, residues, layout } = imageAt(prime);
    expect(signature).toBe('0,2;1,1;2,0;');
    expect([...residues]).toEqual(coefficients);
    const monomials = Array.from(layout.labels.indexes, (index) => layout.labels.names[index].slice(2));
    expect(monomials.filter((_, i) => i % 2 === 0).join(' ')).toBe('0,2 1,0 0,1 1,1 1,0 0,0 2,0 0,1');
  });

  test('the images modulo 5 and 13 lift to the basis over Q', () => {
    const images = [5, 13].map((prime) => ({ modulus: BigInt(prime), residues: imageAt(prime).residues }));
    const lifted = coefficients.map((_, i) => {
      const { residue } = chineseRemainder(
        images.map(({ modulus, residues }) => ({ modulus, residue: BigInt(residues[i]) })),
      );
      return formatRational(fareyPreimage(residue, 65n));
    });
    expect(lifted).toEqual(coefficients.map(String));
  });

  test('the whole algorithm uses both primes, and maps t back to a', async () => {
    const basis = await nfModStd(ring, generators, { firstPrimes: [5, 13], seed: 1 });
    expect(basis.polynomials().map((g) => ring.format(g))).toEqual(['y^2+a*x+a*y', 'x*y+a*x+1', 'x^2+a*y']);
    expect(basis.statistics.primes.slice(0, 2)).toEqual([5, 13]);
  });
});

describe('section 5', () => {
  const ring = ringOver([1, 1, 0, 1]);
  const idealWith = (second) => [ring.parse('x^2+x*y+a'), ring.parse(second)];

  test.each(['x+y+a-1', 'a^2*x+y', 'a*x+y+a'])('3 is not admissible of type B for x²+xy+a and %s', async (second) => {
    const { statistics } = await nfModStd(ring, idealWith(second), { firstPrimes: [3], seed: 1 });
    expect(statistics.dropped).toEqual([{ prime: 3, type: 3, reason: expect.stringMatching(/type B.*leading/) }]);
  });

  test('the bases for the two factors are those of the paper', () => {
    expect(factorBases(ring, idealWith('x+y+a-1'), 3)).toEqual([
      { factor: [2, 1], basis: [{ 1: [1] }] },
      {
        factor: [2, 1, 1],
        basis: [
          { y: [1, 0], 1: [1, 0] },
          { x: [1, 0], 1: [1, 1] },
        ],
      },
    ]);
  });

  test.each([
    [[1, 1, 0, 1], 2, /type A.*irreducible/],
    [[1, 1, 0, 1], 31, /type A.*repeated factor/],
    [[5, -2, 0, 3], 3, /type A.*denominator/],
    [[5, -2, 0, 3], 5, /type A.*numerator/],
    [[1, 0, 1], 13, /type B.*of the input/],
  ])('for the minimal polynomial %j the prime %i is not admissible', (f, prime, reason) => {
    const ring = ringOver(f);
    expect(splitSystem(systemOf(ring, [ring.parse('x+a/13')]), prime).reason).toMatch(reason);
  });
});
