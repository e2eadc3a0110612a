import fc from 'fast-check';
import { longInteger, lowestTerms, type Rational } from './numbers';
import { checkCounts, checkVariables } from './options';
import { asFactor, difference, integerText, numberText, power, product, productOfIdeals } from './text';

export interface PlantedSolutionsOptions {
  /** x and y by default. */
  readonly variables?: readonly string[];
  /** The rational part of each coordinate. By default most are −1, 0 or 1, so that solutions share coordinates, and the others have 40 bits. */
  readonly coordinate?: fc.Arbitrary<Rational>;
  /** The highest degree of a solution over Q. With 1 all are rational. Degrees go up to 3, the default. */
  readonly maxDegree?: number;
  /** Multiplicities go up to 4, the default. */
  readonly maxMultiplicity?: number;
}

export interface PlantedValue {
  /** Computed in floating point, so the last digits may be off. */
  readonly re: number;
  readonly im: number;
  /** Present exactly if the value is rational. */
  readonly exact?: Rational;
}

export interface PlantedSolution {
  /** In the order of the variables. */
  readonly values: PlantedValue[];
  readonly real: boolean;
  readonly multiplicity: number;
}

/** Conjugate solutions: a maximal ideal over Q, and the component of the system that is primary to it. */
export interface PlantedOrbit {
  readonly prime: string[];
  readonly primary: string[];
  /** The number of solutions. */
  readonly degree: number;
  readonly multiplicity: number;
}

export interface PlantedSolutions {
  readonly generators: string[];
  /** All complex solutions, each once. */
  readonly solutions: PlantedSolution[];
  /** The primary decomposition. */
  readonly components: PlantedOrbit[];
}

/** The points whose coordinates are shift + slope·θ, for each θ with θ^degree = radicand. The first slope is 1. */
interface Orbit {
  readonly degree: number;
  readonly radicand: number;
  readonly shifts: readonly Rational[];
  readonly slopes: readonly number[];
  readonly shape: Shape;
}

/** An ideal of the given colength in the local coordinates f and g. */
interface Shape {
  readonly multiplicity: number;
  readonly ideal: (f: string, g: string) => string[];
  readonly usesSecond?: boolean;
}

/** Degrees and radicands. Each θ^degree − radicand is irreducible over Q. */
const fields: readonly (readonly [number, number])[] = [
  [1, 0],
  [1, 0],
  [1, 0],
  [2, 2],
  [2, 3],
  [2, -1],
  [2, -2],
  [3, 2],
];

const simple: Shape = { multiplicity: 1, ideal: (f, g) => [f, g] };
const shapes: readonly Shape[] = [
  simple,
  simple,
  simple,
  { multiplicity: 2, ideal: (f, g) => [power(f, 2), g] },
  { multiplicity: 2, ideal: (f, g) => [f, power(g, 2)], usesSecond: true },
  { multiplicity: 3, ideal: (f, g) => [power(f, 3), difference(g, power(f, 2))], usesSecond: true },
  { multiplicity: 3, ideal: (f, g) => [power(f, 2), product([f, g].map(asFactor)), power(g, 2)], usesSecond: true },
  { multiplicity: 4, ideal: (f, g) => [power(f, 2), power(g, 2)], usesSecond: true },
];

const shortOrLong = fc.oneof(
  { withCrossShrink: true },
  { weight: 3, arbitrary: fc.bigInt(-1n, 1n).map((n) => lowestTerms(n, 1n)) },
  { weight: 1, arbitrary: fc.tuple(longInteger(40), fc.bigInt(1n, 2n ** 40n)).map((pair) => lowestTerms(...pair)) },
);

function componentOf(variables: readonly string[], { degree, radicand, shifts, slopes, shape }: Orbit): PlantedOrbit {
  const [theta, ...others] = variables.map((variable, i) => difference(variable, numberText(shifts[i])));
  const f = degree === 1 ? theta : difference(power(theta, degree), integerText(radicand));
  const lines = others.map((text, i) => difference(text, product([integerText(slopes[i + 1]), asFactor(theta)])));
  const [g = '0', ...rest] = lines;
  const primary = [...shape.ideal(f, g), ...rest].filter((text) => text !== '0');
  return { prime: [f, ...lines], primary, degree, multiplicity: shape.multiplicity };
}

/** Both parts may be too long for a double. */
function toNumber({ numerator, denominator }: Rational): number {
  const shift = 64 + denominator.toString(2).length - numerator.toString(2).length;
  const quotient = shift > 0 ? (numerator << BigInt(shift)) / denominator : numerator / (denominator << BigInt(-shift));
  return (Number(quotient) / 2 ** 64) * 2 ** (64 - shift);
}

/** The real and imaginary parts of each θ. */
function rootsOf({ degree, radicand }: Orbit): [number, number][] {
  if (degree === 1) return [[0, 0]];
  const r = degree === 2 ? Math.sqrt(Math.abs(radicand)) : Math.cbrt(radicand);
  if (degree === 2) return [r, -r].map((root) => (radicand > 0 ? [root, 0] : [0, root]));
  const im = (r * Math.sqrt(3)) / 2;
  return [
    [r, 0],
    [-r / 2, im],
    [-r / 2, -im],
  ];
}

function solutionsOf(orbit: Orbit): PlantedSolution[] {
  return rootsOf(orbit).map(([re, im]) => ({
    values: orbit.shifts.map((shift, i) => {
      const slope = orbit.slopes[i];
      return slope === 0
        ? { re: toNumber(shift), im: 0, exact: shift }
        : { re: toNumber(shift) + slope * re, im: slope * im + 0 };
    }),
    real: im === 0,
    multiplicity: orbit.shape.multiplicity,
  }));
}

/**
 * A system over Q with one to three orbits of conjugate solutions, real and complex, and their multiplicities. The
 * components are comaximal, so their product is their intersection.
 */
export function plantedSolutions(options: PlantedSolutionsOptions = {}): fc.Arbitrary<PlantedSolutions> {
  const { variables = ['x', 'y'], coordinate = shortOrLong, maxDegree = 3, maxMultiplicity = 4 } = options;
  checkVariables(variables);
  checkCounts(1, { maxDegree, maxMultiplicity });
  const fits = (shape: Shape): boolean =>
    shape.multiplicity <= maxMultiplicity && (variables.length > 1 || !shape.usesSecond);
  const orbit = fc
    .tuple(
      fc.constantFrom(...fields.filter(([degree]) => degree <= maxDegree)),
      fc.tuple(...variables.map(() => coordinate.map((c) => lowestTerms(c.numerator, c.denominator)))),
      fc.tuple(...variables.slice(1).map(() => fc.integer({ min: -1, max: 1 }))),
      fc.constantFrom(...shapes.filter(fits)),
    )
    .map(([[degree, radicand], shifts, slopes, shape]): Orbit => {
      return { degree, radicand, shifts, slopes: [1, ...slopes].map((slope) => (degree > 1 ? slope : 0)), shape };
    });
  // An orbit determines its field, shifts and slopes, so distinct texts are distinct primes.
  const selector = (one: Orbit): string => componentOf(variables, one).prime.join();
  return fc.noBias(fc.uniqueArray(orbit, { minLength: 1, maxLength: 3, selector })).map((orbits) => {
    const components = orbits.map((one) => componentOf(variables, one));
    const generators = productOfIdeals(components.map(({ primary }) => primary));
    return { generators, solutions: orbits.flatMap(solutionsOf), components };
  });
}
