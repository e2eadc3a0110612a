import { findRemainderOverPrimeField } from '@modlift/division';
import { teamwork } from '@modlift/f4/internal';
import type { Rejection, Run, Task } from '@modlift/modular';
import { isRejection } from '@modlift/modular/internal';
import { createRandom } from '@modlift/number-theory';
import {
  type PackedPolynomials,
  type Polynomial,
  type PolynomialRing,
  packPolynomials,
  unpackMonomials,
} from '@modlift/polynomial';
import { leadingMonomialsOf, startsOf } from '@modlift/polynomial/internal';
import { type LazyPolynomials, lazyList, verdictOf } from '../basis';
import { standardBasis } from '../basis-algorithm';
import type { Algorithm, Found } from '../context/algorithm';
import { finish } from '../context/computation';
import { Context } from '../context/context';
import { formatterOf, PRINTER_TERMS, TermPrinter } from '../term-printer';
import { type Domain, unrestricted } from './domain';

interface Request {
  readonly prime: number;
  /** Without a seed every row is reduced. */
  readonly seed?: number;
}

/** An algorithm over a prime field, which is its own and only place. */
export function primeFieldTask<Parameters extends object, Facts>(
  algorithm: Algorithm<Parameters, Facts>,
): Task<{ polynomials: PackedPolynomials; parameters: Parameters }, Request, Found<Facts>> {
  return {
    name: `${algorithm.name}/prime-field`,
    teamwork,
    run({ polynomials, parameters }, { prime, seed }, poll) {
      const at = new Context(prime, { random: seed === undefined ? undefined : createRandom(seed), poll });
      const found: Found<Facts> | Rejection = finish(algorithm.compute(at, polynomials, parameters));
      if (isRejection(found)) throw new Error(`${algorithm.name} fails modulo ${prime}: ${found.reason}`);
      return found;
    },
  };
}

function lazyPolynomials(
  ring: PolynomialRing<number>,
  { support, residues }: PackedPolynomials,
): LazyPolynomials<number> {
  const monomials = unpackMonomials(support);
  const starts = startsOf(support);
  let printer: TermPrinter | undefined;
  const polynomial = (index: number): Polynomial<number> =>
    Array.from({ length: support.lengths[index] }, (_, i) => ({
      coefficient: residues[starts[index] + i],
      monomial: monomials[support.monomials[starts[index] + i]],
    })).filter(({ coefficient }) => coefficient !== 0);
  const format = formatterOf((index) => {
    if (residues.length < PRINTER_TERMS) return ring.format(polynomial(index));
    const termsOf = (words: Uint32Array): Uint32Array =>
      words.subarray(starts[index], starts[index] + support.lengths[index]);
    printer ??= new TermPrinter(monomials.map((monomial) => ring.formatMonomial(monomial)));
    return printer.ofResidues(termsOf(residues), ring.field.characteristic, termsOf(support.monomials));
  });
  return lazyList(ring, leadingMonomialsOf(support), polynomial, format);
}

/** The domain of F_p. An answer is proved if F4 reduces every row, and probable if random projections choose among them. */
export const primeFieldDomain: Domain<number> = {
  async compute({ algorithm, ring, target = ring, shareOut, ...question }, run: Run) {
    const request = { prime: ring.field.characteristic, seed: run.prove ? undefined : run.random.uint32() };
    const polynomials = packPolynomials(question.polynomials, ring.variables.length);
    run.onProgress?.({ type: 'stage', stage: 'eliminate' });
    const parameters = (await shareOut?.(polynomials, request.prime, run)) ?? question.parameters;
    const { facts, bases = [] } = await run.execute(
      'eliminate',
      primeFieldTask(algorithm),
      { polynomials, parameters },
      request,
    );
    return { facts, bases: bases.map((basis) => lazyPolynomials(target, basis)), vectors: [] };
  },
  async basis(ring, polynomials, run) {
    const parameters = { ordering: ring.ordering.name };
    const { bases } = await primeFieldDomain.compute({ algorithm: standardBasis, ring, polynomials, parameters }, run);
    return { ...bases[0], ...verdictOf(run) };
  },
  findNonzeroRemainder: findRemainderOverPrimeField,
  restrict: (ring) => ({ ...unrestricted(ring), primeField: 'F_p' }),
};
