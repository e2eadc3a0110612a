import { findRemainderOverFiniteField } from '@modlift/division/internal';
import { teamwork } from '@modlift/f4/internal';
import type { Rejection, Run, Task } from '@modlift/modular';
import { isRejection } from '@modlift/modular/internal';
import { createRandom } from '@modlift/number-theory';
import type { Modulus, Residue } from '@modlift/number-theory/internal';
import {
  type Monomial,
  type PackedPolynomials,
  type Polynomial,
  type PolynomialRing,
  unpackMonomials,
} from '@modlift/polynomial';
import { leadingMonomialsOf, packOver, residuesOf, startsOf } from '@modlift/polynomial/internal';
import { type LazyPolynomials, lazyList, verdictOf } from '../basis';
import { standardBasis } from '../basis-algorithm';
import type { Algorithm, Found } from '../context/algorithm';
import { finish } from '../context/computation';
import { Context } from '../context/context';
import { formatterOf, PRINTER_TERMS, TermPrinter } from '../term-printer';
import { type Domain, unrestricted } from './domain';

interface Request {
  readonly prime: Modulus;
  /** Without a seed every row is reduced. */
  readonly seed?: number;
}

/** An algorithm over a finite field, which is its own and only place. */
export function finiteFieldTask<Parameters extends object, Facts>(
  algorithm: Algorithm<Parameters, Facts>,
): Task<{ polynomials: PackedPolynomials; parameters: Parameters }, Request, Found<Facts>> {
  return {
    name: `${algorithm.name}/prime-field`,
    teamwork,
    run({ polynomials, parameters }, { prime, seed }, poll) {
      const at = new Context(prime, { random: seed === undefined ? undefined : createRandom(seed), poll });
      const found: Found<Facts> | Rejection = finish(algorithm.compute(at, polynomials, parameters));
      if (isRejection(found))
        throw new Error(`${algorithm.name} fails in a field of ${at.field.size} elements: ${found.reason}`);
      return found;
    },
  };
}

function lazyPolynomials(
  ring: PolynomialRing<Residue>,
  { support, residues }: PackedPolynomials,
): LazyPolynomials<Residue> {
  const field = residuesOf(ring.field);
  let monomials: Monomial[] | undefined;
  const monomialOf = (label: number): Monomial => {
    monomials ??= unpackMonomials(support);
    return monomials[label];
  };
  const starts = startsOf(support);
  let printer: TermPrinter | undefined;
  const termsOf = (words: Uint32Array, index: number, width = 1): Uint32Array =>
    words.subarray(width * starts[index], width * (starts[index] + support.lengths[index]));
  const polynomial = (index: number): Polynomial<Residue> =>
    Array.from(field.unpack(termsOf(residues, index, field.width)), (coefficient, i) => ({
      coefficient,
      monomial: monomialOf(support.monomials[starts[index] + i]),
    })).filter(({ coefficient }) => coefficient);
  const format = formatterOf((index) => {
    if (residues.length < PRINTER_TERMS || typeof field.modulus !== 'number') return ring.format(polynomial(index));
    printer ??= new TermPrinter(ring.variables, support.exponents);
    return printer.ofResidues(termsOf(residues, index), field.modulus, termsOf(support.monomials, index));
  });
  return lazyList(ring, leadingMonomialsOf(support), polynomial, format);
}

/**
 * The domain of every finite field. An answer is proved if F4 reduces every row, and probable if random projections
 * choose among them.
 */
export const finiteFieldDomain: Domain<Residue> = {
  async compute({ algorithm, ring, target = ring, shareOut, ...question }, run: Run) {
    const field = residuesOf(ring.field);
    const request = { prime: field.modulus, seed: run.prove ? undefined : run.random.uint32() };
    const polynomials = packOver(field, question.polynomials, ring.variables.length);
    run.onProgress?.({ type: 'stage', stage: 'eliminate' });
    const parameters = (await shareOut?.(polynomials, field.modulus, run)) ?? question.parameters;
    const { facts, bases = [] } = await run.execute(
      'eliminate',
      finiteFieldTask(algorithm),
      { polynomials, parameters },
      request,
    );
    return { facts, bases: bases.map((basis) => lazyPolynomials(target, basis)), vectors: [] };
  },
  async basis(ring, polynomials, run) {
    const parameters = { ordering: ring.ordering.name };
    const { bases } = await finiteFieldDomain.compute({ algorithm: standardBasis, ring, polynomials, parameters }, run);
    return { ...bases[0], ...verdictOf(run) };
  },
  findNonzeroRemainder: findRemainderOverFiniteField,
  restrict: (ring) => ({ ...unrestricted(ring), primeField: 'finite' }),
};
