import { LANES, learn, packedF4, replay, type Trace } from '@modlift/f4';
import { imageOfBasis } from '@modlift/modstd';
import type { Candidate, Image, ModularAlgorithm, Rejection } from '@modlift/modular';
import { type Rational, reduceRational } from '@modlift/number-theory';
import { type PackedPolynomials, type Polynomial, packSupport, type Support } from '@modlift/polynomial';
import type { DegreeLimit } from '../degree-limit';
import { dimensionOf, leadingMonomialsOf } from '../dimension';
import { Algebra, degreeOrdering } from '../modulo/algebra';
import { concatenate, monomialLists, once, supportOf } from '../modulo/supports';
import { Misfit, type Tape, Workbench } from '../modulo/workbench';

/** Generators over Q, as plain data. */
export interface RationalSystem {
  readonly support: Support;
  readonly coefficients: readonly Rational[];
  readonly limit?: DegreeLimit;
}

export function packSystem(generators: readonly Polynomial<Rational>[], variableCount: number): RationalSystem {
  return {
    support: packSupport(generators, variableCount),
    coefficients: generators.flatMap((f) => f.map((term) => term.coefficient)),
  };
}

/** A result at one prime: facts, as JSON, that all good primes agree on, and vectors or reduced bases to lift. */
export interface Finding<Facts> {
  readonly facts: Facts;
  readonly vectors?: readonly Uint32Array[];
  readonly bases?: readonly PackedPolynomials[];
}

/** What the vote is on. In positive dimension there are no facts. */
export interface Summary<Facts> {
  readonly dimension: number;
  readonly facts?: Facts;
  /** The leading monomials of each basis. */
  readonly leads?: readonly (readonly unknown[])[];
}

export function summaryOf<Facts>({ signature }: Candidate): Summary<Facts> {
  return JSON.parse(signature);
}

export interface Plan {
  readonly trace: Trace;
  readonly tape: Tape;
  readonly signature: string;
  readonly length: number;
}

type Outcome = Finding<unknown> & Pick<Image, 'signature'> & { readonly residues: Uint32Array };

const DIVIDES_DENOMINATOR: Rejection = { type: 1, reason: 'it divides a denominator of the input' };

/** Each plan keeps the work on monomials that its primes share. */
export const shelfOf = once((_: object) => new Map<string, unknown>());

function reduceSystem({ support, coefficients }: RationalSystem, prime: number): PackedPolynomials | undefined {
  const residues = coefficients.map((coefficient) => reduceRational(coefficient, prime));
  return residues.includes(undefined) ? undefined : { support, residues: Uint32Array.from(residues as number[]) };
}

function imageOf({ signature, residues, vectors = [], bases = [] }: Outcome): Image {
  if (bases.length === 0)
    return { signature, residues, layout: { lengths: Uint32Array.from(vectors, (v) => v.length) } };
  const lists = bases.flatMap(({ support }) => monomialLists(support));
  return { ...imageOfBasis({ support: supportOf(lists, bases[0].support.variableCount), residues }), signature };
}

/**
 * The modular algorithm that computes something in the quotient by a system. It learns a trace for the basis and a
 * tape for the rest. The basis itself is never lifted.
 */
export function tapedAlgorithm<Input extends RationalSystem, Facts>(
  name: string,
  examine: (algebra: Algebra, input: Input) => Finding<Facts> | Rejection,
): ModularAlgorithm<Input, Plan> {
  function find(
    bench: Workbench,
    input: Input,
    generators: PackedPolynomials,
    basis: PackedPolynomials,
  ): Outcome | Rejection {
    const dimension = dimensionOf(basis.support, input.limit);
    const finding: Finding<unknown> | Rejection =
      dimension > 0 ? { facts: undefined } : examine(Algebra.of(bench, basis, generators), input);
    if ('reason' in finding) return finding;
    const { facts, vectors = [], bases = [] } = finding;
    const leads = bases.map(({ support }) => leadingMonomialsOf(support));
    const residues = concatenate([...vectors, ...bases.map((one) => one.residues)]);
    return { ...finding, residues, signature: JSON.stringify({ dimension, facts, leads }) };
  }

  return {
    name,
    image(input, prime, context) {
      const generators = reduceSystem(input, prime);
      if (!generators) return DIVIDES_DENOMINATOR;
      const basis = packedF4(generators, prime, degreeOrdering(input.support.variableCount), context);
      const outcome = find(new Workbench(prime, context), input, generators, basis);
      return 'reason' in outcome ? outcome : imageOf(outcome);
    },
    shortcut: {
      lanes: LANES,
      learn(input, prime, context) {
        const generators = reduceSystem(input, prime);
        if (!generators) return DIVIDES_DENOMINATOR;
        const { basis, trace } = learn(generators, prime, degreeOrdering(input.support.variableCount), context);
        const tape: Tape = [];
        const outcome = find(new Workbench(prime, { ...context, record: tape }), input, generators, basis);
        if ('reason' in outcome) return outcome;
        const { signature, residues } = outcome;
        return { image: imageOf(outcome), plan: { trace, tape, signature, length: residues.length } };
      },
      replay(input, plan, primes, context) {
        const systems = primes.map((prime) => reduceSystem(input, prime));
        const usable = primes.filter((_, index) => systems[index]);
        const inputs = systems.flatMap((system) => (system ? [system.residues] : []));
        const bases = replay(plan.trace, usable, inputs, context).reverse();
        return systems.map((generators, index) => {
          if (!generators) return DIVIDES_DENOMINATOR;
          const residues = bases.pop();
          if (!residues) return undefined;
          const bench = new Workbench(primes[index], { ...context, follow: plan.tape, shelf: shelfOf(plan) });
          try {
            const outcome = find(bench, input, generators, { support: plan.trace.support, residues });
            if ('reason' in outcome) return undefined;
            const fits = outcome.signature === plan.signature && outcome.residues.length === plan.length;
            return fits ? outcome.residues : undefined;
          } catch (error) {
            // At a prime that is bad for the tape, what follows from it need not even be a basis.
            if (error instanceof Misfit || (error instanceof RangeError && error.name === 'RangeError'))
              return undefined;
            throw error;
          }
        });
      },
    },
  };
}
