// Ideals with known components: primary ideals in a few standard forms, moved by a change of coordinates.
import { groebnerBasis } from '@modlift/domains';
import { intersect } from '@modlift/ideal';
import { PolynomialRing, primeField, rationals, substitute } from '@modlift/polynomial';
import fc from 'fast-check';

export const ringOver = (p, ordering = 'dp') =>
  new PolynomialRing(p ? primeField(p) : rationals, ['x', 'y', 'z'], ordering);

/** A quadratic in y without a root in the field, so that its two planes are conjugate. */
const quadratic = (p) => ([0, 2].includes(p) ? 'y^2+y+1' : 'y^2+1');

/**
 * Each prime with ideals that are primary to it. A piece that lies inside one of `inside` is embedded if that is there too:
 * its ideals then leave out an element of each ideal of the larger ones.
 */
const pieces = (p) => ({
  plane: { prime: ['x'], primaries: [['x'], ['x^2']] },
  surface: { prime: ['z-x*y+x-1'], primaries: [['z-x*y+x-1']] },
  conjugatePlanes: { prime: [quadratic(p)], primaries: [[quadratic(p)]] },
  line: { prime: ['x', 'z'], primaries: [['x^3', 'z']], inside: ['plane'] },
  cusp: {
    prime: ['x-1', 'y^2-z^3'],
    primaries: [
      ['x-1', 'y^2-z^3'],
      ['(x-1)^2', 'y^2-z^3'],
    ],
  },
  conjugateLines: {
    prime: ['x-z', quadratic(p)],
    primaries: [['x-z', `(${quadratic(p)})^2`]],
    inside: ['conjugatePlanes'],
  },
  origin: { prime: ['x', 'y', 'z'], primaries: [['x^4', 'y', 'z^2']], inside: ['plane', 'line'] },
  point: {
    prime: ['x-1', 'y-1', 'z'],
    primaries: [
      ['x-1', 'y-1', 'z'],
      ['(x-1)^2', 'y-1', 'z'],
    ],
  },
});

const small = fc.integer({ min: -3, max: 3 });

export const somePlanting = fc.noBias(
  fc.record({
    names: fc.shuffledSubarray(Object.keys(pieces(0)), { minLength: 2, maxLength: 4 }),
    choice: fc.nat(255),
    shear: fc.array(small, { minLength: 6, maxLength: 6 }),
    order: fc.shuffledSubarray(['x', 'y', 'z'], { minLength: 3 }),
  }),
);

export const textsOf = (ring, basis) => basis.polynomials().map((f) => ring.format(f));

/** The generators of the intersection, and the reduced bases of its pieces. */
export async function plant(ring, { names, choice, shear: [a, b, c, d, e, f], order: [u, v, w] }) {
  const images = [`${u}+(${a})*${v}+(${b})*${w}+(${d})`, `${v}+(${c})*${w}+(${e})`, `${w}+(${f})`].map((text) =>
    ring.parse(text),
  );
  const moved = (texts) => texts.map((text) => substitute(ring, ring.parse(text), images));
  const all = pieces(ring.field.characteristic);
  const planted = [];
  for (const [index, name] of names.entries()) {
    const { prime, primaries, inside = [] } = all[name];
    const generators = moved(primaries[(choice >> index) % primaries.length]);
    planted.push({
      generators,
      prime: textsOf(ring, await groebnerBasis(ring, moved(prime))),
      primary: textsOf(ring, await groebnerBasis(ring, generators)),
      dimension: 3 - prime.length,
      embedded: inside.some((other) => names.includes(other)),
      isConjugate: name.startsWith('conjugate'),
    });
  }
  const ideal = await intersect(
    ring,
    planted.map(({ generators }) => generators),
    { seed: 1 },
  );
  return { ideal, planted };
}
