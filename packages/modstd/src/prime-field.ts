import type { Run, Task } from '@modlift/modular';
import { createRandom } from '@modlift/number-theory';
import {
  type PackedPolynomials,
  type Polynomial,
  type PolynomialRing,
  packPolynomials,
  parseOrdering,
  unpackMonomials,
} from '@modlift/polynomial';
import { leadingMonomialsOf, startsOf } from '@modlift/polynomial/internal';
import type { Basis, LazyPolynomials } from './basis';
import { Pipeline } from './pipeline';
import { formatterOf, PRINTER_TERMS, TermPrinter } from './term-printer';
import { computeBasisOrTruncate } from './truncated-route';

interface Request {
  readonly prime: number;
  readonly ordering: string;
  /** Without a seed every row is reduced. */
  readonly seed?: number;
}

export const primeFieldTask: Task<PackedPolynomials, Request, PackedPolynomials> = {
  name: 'modstd/prime-field',
  run(generators, { prime, ordering, seed }, poll) {
    const random = seed === undefined ? undefined : createRandom(seed);
    const pipeline = new Pipeline(generators, prime, { random, poll });
    computeBasisOrTruncate(pipeline, parseOrdering(ordering, generators.support.variableCount));
    return { support: pipeline.support, residues: pipeline.residues };
  },
};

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
    }));
  return {
    leadingMonomials: leadingMonomialsOf(support),
    polynomial,
    polynomials: () => starts.map((_, index) => polynomial(index)),
    format: formatterOf((index) => {
      if (residues.length < PRINTER_TERMS) return ring.format(polynomial(index));
      const termsOf = (words: Uint32Array): Uint32Array =>
        words.subarray(starts[index], starts[index] + support.lengths[index]);
      printer ??= new TermPrinter(monomials.map((monomial) => ring.formatMonomial(monomial)));
      return printer.ofResidues(termsOf(residues), ring.field.characteristic, termsOf(support.monomials));
    }),
  };
}

/** One run of F4. It is proved if it reduces every row, and probable if random projections choose among them. */
export async function basisOverPrimeField(
  ring: PolynomialRing<number>,
  generators: readonly Polynomial<number>[],
  run: Run,
): Promise<Basis<number>> {
  const seed = run.prove ? undefined : run.random.uint32();
  const request = { prime: ring.field.characteristic, ordering: ring.ordering.name, seed };
  run.onProgress?.({ type: 'stage', stage: 'eliminate' });
  const basis = await run.execute(
    'eliminate',
    primeFieldTask,
    packPolynomials(generators, ring.variables.length),
    request,
  );
  const certainty = run.prove
    ? ({ certainty: 'proved', proof: 'exact elimination' } as const)
    : ({ certainty: 'probable' } as const);
  return { ...lazyPolynomials(ring, basis), ...certainty, statistics: run.statistics };
}
