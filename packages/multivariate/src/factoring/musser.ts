import type { Residue, WideField } from '@modlift/number-theory/internal';
import { derivative, type Field, type Polynomial, type PolynomialRing } from '@modlift/polynomial';
import { degreesOf, extensionDegreeOf, isConstant, residuesOf } from '@modlift/polynomial/internal';
import { squareFreeLine } from '../images/evaluation';
import { attempts } from '../places/attempts';
import { randomUnit, reduceCoefficients } from '../places/place';
import { sparseGcd } from '../sparse-gcd';
import { coefficientLengths, longest, monomialContent, occurring, unshift } from '../terms';

/** A product of distinct irreducible factors of one multiplicity. None has the derivative zero by the variable. */
export interface SeparablePart<T> {
  readonly part: Polynomial<T>;
  readonly multiplicity: number;
  readonly variable: number;
}

/**
 * Coprime parts whose powers multiply to a nonzero f, up to a constant (Musser 1971). The gcd with a derivative keeps in
 * full the factors that the variable does not separate, and those whose multiplicity the characteristic divides. They
 * are left to other variables, and when no variable is left they make a p-th power.
 */
export function separableParts<T>(ring: PolynomialRing<T>, f: Polynomial<T>, poll: () => void): SeparablePart<T>[] {
  const content = monomialContent(f);
  const parts = occurring(content).map((variable) => ({
    part: ring.variable(variable),
    multiplicity: content[variable],
    variable,
  }));
  for (let rest = unshift(f, content), power = 1; !isConstant(rest); ) {
    poll();
    const degrees = degreesOf(rest);
    const main = mainVariable(rest, degrees, ring.field.characteristic);
    if (!main) {
      rest = frobeniusRoot(ring.field, rest);
      power *= ring.field.characteristic;
      continue;
    }
    const { variable, lengths } = main;
    // Most polynomials are spared the gcd: a coefficient with one term rules out factors that lack the variable.
    if (lengths.includes(1) && hasSquareFreeImage(ring, rest, degrees, variable, poll)) {
      return [...parts, { part: rest, multiplicity: power, variable }];
    }
    const { gcd, cofactors } = sparseGcd(ring, [rest, derivative(ring, rest, variable)], poll);
    rest = gcd;
    for (let distinct = cofactors[0], multiplicity = power; !isConstant(distinct); multiplicity += power) {
      const repeated = sparseGcd(ring, [distinct, rest], poll);
      const [part] = repeated.cofactors;
      if (!isConstant(part)) parts.push({ part, multiplicity, variable });
      [distinct, rest] = [repeated.gcd, repeated.cofactors[1]];
    }
  }
  return parts;
}

/** A main variable may have so many times the least degree, if it has shorter coefficients. */
const DEGREE_RATIO = 4;

/** A variable by which the derivative is not zero. Degree 1 is best, as it leaves nothing to split. */
function mainVariable<T>(
  f: Polynomial<T>,
  degrees: readonly number[],
  characteristic: number,
): { variable: number; lengths: number[] } | undefined {
  const usable = occurring(degrees).filter(
    (variable) => characteristic === 0 || f.some(({ monomial }) => monomial[variable] % characteristic !== 0),
  );
  const least = Math.min(...usable.map((variable) => degrees[variable]));
  const candidates = usable.filter((variable) => degrees[variable] <= (least === 1 ? 1 : DEGREE_RATIO * least));
  const all = coefficientLengths(f, candidates, degrees);
  const costs = all.map(longest);
  const best = costs.indexOf(Math.min(...costs));
  return best < 0 ? undefined : { variable: candidates[best], lengths: all[best] };
}

function hasSquareFreeImage<T>(
  ring: PolynomialRing<T>,
  f: Polynomial<T>,
  degrees: readonly number[],
  variable: number,
  poll: () => void,
): boolean {
  if (degrees[variable] === 1) return true;
  const { place } = attempts(ring, Math.max(...degrees), poll).next().value;
  const point = degrees.map(() => randomUnit(place));
  const coefficients = reduceCoefficients(place, f);
  return !!coefficients && !!squareFreeLine(place, f, coefficients, degrees, point, variable);
}

/** The p-th root of a polynomial over a finite field whose exponents are all multiples of p. */
function frobeniusRoot<T>(field: Field<T>, f: Polynomial<T>): Polynomial<T> {
  const residues = extensionDegreeOf(field) > 1 && (residuesOf(field as Field<Residue>) as WideField);
  return f.map(({ coefficient, monomial }) => ({
    coefficient: residues ? (residues.power(coefficient as bigint, residues.size / residues.prime) as T) : coefficient,
    monomial: monomial.map((exponent) => exponent / field.characteristic),
  }));
}
