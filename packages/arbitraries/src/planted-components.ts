import fc from 'fast-check';
import { isPrime, modularPower } from './primes';
import { asFactor, integerText, product, productOfIdeals, sum } from './text';

export interface PlantedComponentsOptions {
  /** The characteristics to draw from, each 0 or a prime. Only 0 by default. */
  readonly characteristics?: readonly number[];
}

export interface PlantedComponent {
  readonly prime: string[];
  /** Unless the component is embedded, every decomposition has this ideal. */
  readonly primary: string[];
  readonly dimension: number;
  readonly embedded: boolean;
  /** Whether the prime splits over an extension of the field. */
  readonly splits: boolean;
}

export interface PlantedComponents {
  /** The field is Q or F_p, and the variables are x, y and z. */
  readonly characteristic: number;
  /** An irredundant primary decomposition of the intersection of the primary ideals. */
  readonly components: PlantedComponent[];
  /** Generators of the product of the primary ideals. Its minimal primes are those that are not embedded. */
  readonly product: string[];
}

/**
 * A prime with ideals that are primary to it, where q is a quadratic in y without a root. A piece that lies inside one of
 * `inside` is embedded if that is there too: its ideals then leave out an element of each ideal of the larger ones.
 */
interface Piece {
  readonly prime: readonly string[];
  readonly primaries: readonly (readonly string[])[];
  readonly inside?: readonly string[];
}

const pieces: Readonly<Record<string, Piece>> = {
  plane: { prime: ['x'], primaries: [['x'], ['x^2']] },
  surface: { prime: ['z-x*y+x-1'], primaries: [['z-x*y+x-1']] },
  conjugatePlanes: { prime: ['q'], primaries: [['q']] },
  line: { prime: ['x', 'z'], primaries: [['x^3', 'z']], inside: ['plane'] },
  cusp: {
    prime: ['x-1', 'y^2-z^3'],
    primaries: [
      ['x-1', 'y^2-z^3'],
      ['(x-1)^2', 'y^2-z^3'],
    ],
  },
  conjugateLines: { prime: ['x-z', 'q'], primaries: [['x-z', '(q)^2']], inside: ['conjugatePlanes'] },
  origin: { prime: ['x', 'y', 'z'], primaries: [['x^4', 'y', 'z^2']], inside: ['plane', 'line'] },
  point: {
    prime: ['x-1', 'y-1', 'z'],
    primaries: [
      ['x-1', 'y-1', 'z'],
      ['(x-1)^2', 'y-1', 'z'],
    ],
  },
};

/** A quadratic without a root in the prime field, by Euler's criterion. */
function quadratic(characteristic: number): string {
  if (characteristic <= 2) return 'y^2+y+1';
  const p = BigInt(characteristic);
  let n = 1n;
  while (modularPower(-n, (p - 1n) / 2n, p) !== p - 1n) n++;
  return `y^2+${n}`;
}

/** The images of x, y and z under a triangular change of coordinates, which is invertible over every field. */
function coordinates([u, v, w]: readonly string[], entries: readonly number[]): Record<string, string> {
  const [a, b, c, d, e, f] = entries.map(integerText);
  const [x, y, z] = [
    [u, product([a, v]), product([b, w]), d],
    [v, product([c, w]), e],
    [w, f],
  ]
    .map(sum)
    .map(asFactor);
  return { x, y, z };
}

/**
 * Two to four primary ideals in x, y and z: surfaces, curves and points, some embedded and some with conjugate parts, in
 * random coordinates. Forming their intersection takes a Gröbner basis, and is left to a program that you trust.
 * @throws RangeError if a characteristic is neither 0 nor a prime.
 */
export function plantedComponents(options: PlantedComponentsOptions = {}): fc.Arbitrary<PlantedComponents> {
  const { characteristics = [0] } = options;
  const isValid = (p: number): boolean => p === 0 || (Number.isSafeInteger(p) && isPrime(BigInt(p)));
  if (characteristics.length === 0 || !characteristics.every(isValid)) {
    throw new RangeError(
      `expected one or more characteristics, each 0 or a prime, got [${characteristics.join(', ')}]`,
    );
  }
  const planting = fc.record({
    names: fc.shuffledSubarray(Object.keys(pieces), { minLength: 2, maxLength: 4 }),
    choice: fc.nat(255),
    entries: fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 6, maxLength: 6 }),
    order: fc.shuffledSubarray(['x', 'y', 'z'], { minLength: 3 }),
  });
  return fc
    .tuple(fc.constantFrom(...characteristics), fc.noBias(planting))
    .map(([characteristic, { names, choice, entries, order }]) => {
      const images = coordinates(order, entries);
      const moved = (text: string): string =>
        text.replace('q', quadratic(characteristic)).replace(/[xyz]/g, (variable) => images[variable]);
      const components = names.map((name, index) => {
        const { prime, primaries, inside = [] } = pieces[name];
        return {
          prime: prime.map(moved),
          primary: primaries[(choice >> index) % primaries.length].map(moved),
          dimension: 3 - prime.length,
          embedded: inside.some((other) => names.includes(other)),
          splits: prime.includes('q'),
        };
      });
      return { characteristic, components, product: productOfIdeals(components.map(({ primary }) => primary)) };
    });
}
