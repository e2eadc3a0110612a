import { randomPoint } from '@modlift/interpolation/internal';
import { type Domain, liftedDomain, reduceAll, standardBasis } from '@modlift/modstd/internal';
import { createRandom, type Rational } from '@modlift/number-theory';
import { residueField } from '@modlift/number-theory/internal';
import type { FunctionField, RationalFunction } from '@modlift/polynomial';
import { atPrimesAndPoints, type FunctionFacts } from './at-primes';
import { findRemainderWithParameters } from './division/find-remainder';
import { liftedCoefficients } from './image';
import { polynomialsWith } from './polynomials';
import { noRestriction, packFunctions, valuesOf } from './system';

/** The domain of Q(t): interpolation modulo each prime, and the lift of all coefficients as over Q. */
export function domainOverRationals(field: FunctionField<Rational>): Domain<RationalFunction<Rational>> {
  const parameterCount = field.parameters.length;
  return liftedDomain({
    standardBasis,
    problemOf: ({ algorithm }, input) => ({
      algorithm: atPrimesAndPoints(algorithm),
      input: { ...input, parameterCount },
    }),
    polynomialsOf(ring, { facts, parts }) {
      const { terms, shape } = facts as FunctionFacts<unknown>;
      return polynomialsWith(ring, terms, shape, liftedCoefficients(shape, parts));
    },
    findNonzeroRemainder: findRemainderWithParameters,
    reduce(values, prime) {
      const functions = packFunctions(values, parameterCount);
      const residues = reduceAll(functions.coefficients, prime);
      const setting = { field: residueField(prime), variableCount: parameterCount, random: createRandom(prime) };
      const row = residues && valuesOf(setting.field, functions, residues)([randomPoint(setting)])[0];
      return row && [...row];
    },
    restrict: noRestriction,
  });
}
