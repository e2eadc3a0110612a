import { eliminate } from '@modlift/ideal';
import type { Run } from '@modlift/modular';
import type { Factor } from '@modlift/multivariate';
import { PolynomialRing } from '@modlift/polynomial';
import { atForm, degreeOfAll, eliminantFactors, inseparableDegree } from './eliminant';
import { auxiliaryNames, type Ground, insertVariables, type Parametric } from './ground';
import { type Ideal, idealOf, sumOf } from './ideal';
import { isRadicalAtPlaces } from './places';

/** The factors of the minimal polynomial of a variable. */
export interface Eliminant {
  readonly variable: number;
  readonly factors: readonly Factor<unknown>[];
}

export interface Radical {
  readonly radical: Ideal;
  /** The number of zeros over the algebraic closure. It is the degree of the radical if that is separable. */
  readonly points: number;
}

/** The square-free part of an eliminant, unless that is all of it. */
function nilpotentsOf(ideal: Ideal, { variable, factors }: Eliminant): Parametric[] {
  if (factors.every(({ multiplicity }) => multiplicity === 1)) return [];
  const { ring } = ideal;
  return [
    factors.map(({ factor }) => atForm(ideal, factor, ring.variable(variable))).reduce((f, g) => ring.multiply(f, g)),
  ];
}

/**
 * The radical where an eliminant has an inseparable factor (Kemper 2002). Let L = K(s), with s^q = t for the parameters in
 * those factors. Each factor is a power of a separable polynomial over L, and these give the radical over L. Its part over K is the radical.
 */
async function radicalByRoots(ideal: Ideal, eliminants: readonly Eliminant[], run: Run): Promise<Radical> {
  const { field, ring } = ideal;
  const all = eliminants.flatMap(({ factors }) => factors.map(({ factor }) => factor));
  const inseparable = all.filter((f) => inseparableDegree(field, f) > 1);
  const q = Math.max(...inseparable.map((f) => inseparableDegree(field, f)));
  const rooted = [...field.parameters.keys()].filter((j) =>
    inseparable.some((f) => f.some((term) => term.monomial[j + 1] > 0)),
  );
  const larger = new PolynomialRing(field, auxiliaryNames(rooted.length + ring.variables.length));
  const roots = larger.variables.slice(0, rooted.length);
  const embed = (f: Parametric): Parametric => insertVariables(f, 0, roots.length);
  function separablePart(f: Ground, variable: number): Parametric {
    const own = inseparableDegree(field, f);
    if (own === 1) return embed(atForm(ideal, f, ring.variable(variable)));
    // An element of F_p is its own p-th root.
    return larger.fromTerms(
      f.map(({ coefficient, monomial }) => ({
        coefficient: field.fraction(field.ring.constant(coefficient)),
        monomial: [
          ...rooted.map((j) => (monomial[j + 1] * q) / own),
          ...ring.variables.map((_, index) => (index === variable ? monomial[0] / own : 0)),
        ],
      })),
    );
  }
  const generators = [
    ...ideal.generators.map(embed),
    ...rooted.map((j, index) =>
      larger.subtract(larger.power(larger.variable(index), q), larger.constant(field.parameters[j].value)),
    ),
    ...eliminants.map(({ variable, factors }) =>
      factors.map(({ factor }) => separablePart(factor, variable)).reduce((f, g) => larger.multiply(f, g)),
    ),
  ];
  const extended = await idealOf(larger, generators, run);
  const contracted = await eliminate(larger, generators, roots, run);
  return { radical: await idealOf(ring, contracted.polynomials(), run), points: extended.degree / q ** roots.length };
}

/** The radical, from the eliminants of variables that generate the quotient (Seidenberg 1974, Lemma 92). */
export async function radicalFrom(ideal: Ideal, eliminants: readonly Eliminant[], run: Run): Promise<Radical> {
  const isInseparable = ({ factor }: Factor<unknown>): boolean => inseparableDegree(ideal.field, factor) > 1;
  if (eliminants.some(({ factors }) => factors.some(isInseparable))) return radicalByRoots(ideal, eliminants, run);
  const nilpotents = eliminants.flatMap((eliminant) => nilpotentsOf(ideal, eliminant));
  const radical = await sumOf(ideal, nilpotents, run);
  return { radical, points: radical.degree };
}

/** The radical of an ideal of dimension at most 0. */
export async function radicalOf(ideal: Ideal, run: Run): Promise<Ideal> {
  if (ideal.degree <= 1 || (await isRadicalAtPlaces(ideal, run))) return ideal;
  const eliminants: Eliminant[] = [];
  for (let variable = ideal.ring.variables.length - 1; variable >= 0; variable--) {
    const eliminant = { variable, factors: await eliminantFactors(ideal, ideal.ring.variable(variable), run) };
    // The quotient is then K[T] modulo this eliminant, separable or not.
    if (degreeOfAll(eliminant.factors) === ideal.degree) return sumOf(ideal, nilpotentsOf(ideal, eliminant), run);
    eliminants.push(eliminant);
  }
  return (await radicalFrom(ideal, eliminants, run)).radical;
}
