import { type Division, planDivisions } from '@modlift/f4';
import { divideOver } from '@modlift/f4/internal';
import { type Algorithm, type Context, orderingOf, supportFrom } from '@modlift/modstd/internal';
import type { Modulus } from '@modlift/number-theory/internal';
import { MonomialTable, type Ordering, type Support } from '@modlift/polynomial';
import { startsOf } from '@modlift/polynomial/internal';

/** The matrices depend on monomials alone, so they serve every prime. */
interface Matrices {
  readonly steps: readonly { readonly division: Division; readonly standardColumns: readonly number[] }[];
  /** Each remainder has a term for every standard monomial of its matrix. */
  readonly support: Support;
}

/** The values of a division are read in slices of about this many, which bounds its memory. */
const SLICE = 1 << 22;

function matricesFor(support: Support, basisCount: number, ordering: Ordering, poll: () => void): Matrices {
  const { variableCount } = support;
  const table = new MonomialTable();
  const terms = Array.from(support.lengths.subarray(basisCount), (): number[] => []);
  const steps = planDivisions(support, basisCount, ordering, { poll }).map((division) => {
    const standardColumns = [...division.reducers.keys()].filter((column) => division.reducers[column] < 0);
    const indexes = standardColumns.map((column) =>
      table.add([...division.exponents.subarray(column * variableCount, (column + 1) * variableCount)]),
    );
    for (const target of division.targets) terms[target - basisCount] = indexes;
    return { division, standardColumns };
  });
  const lengths = terms.map(({ length }) => length);
  return { steps, support: supportFrom(table, variableCount, lengths, terms.flat()) };
}

function remainders(
  { steps, support }: Matrices,
  basisCount: number,
  primes: readonly Modulus[],
  inputs: readonly Uint32Array[],
  { width, poll }: Context,
): Uint32Array[] {
  const starts = startsOf(support);
  const outputs = primes.map(() => new Uint32Array(width * support.monomials.length));
  for (const { division, standardColumns } of steps) {
    const { targets, reducers } = division;
    const height = Math.ceil(SLICE / (reducers.length * primes.length * width));
    for (let first = 0; first < targets.length; first += height) {
      const end = Math.min(targets.length, first + height);
      for (const [lane, values] of divideOver(division, { first, end }, primes, inputs, poll).entries()) {
        for (let row = first; row < end; row++) {
          let place = width * starts[targets[row] - basisCount];
          for (const column of standardColumns) {
            const start = width * ((row - first) * reducers.length + column);
            for (let word = 0; word < width; word++) outputs[lane][place++] = values[start + word];
          }
        }
      }
    }
  }
  return outputs;
}

/**
 * The remainders of the polynomials after the first `basisCount`, which are a monic Gröbner basis, at one prime.
 * Division by a monic basis commutes with reduction, so no prime misleads.
 */
export const remainderAlgorithm: Algorithm<{ ordering: string; basisCount: number }, undefined> = {
  name: 'ideal/remainders',
  *compute(at, { support, residues }, parameters) {
    const { basisCount } = parameters;
    const matrices = at.choose(() =>
      matricesFor(support, basisCount, orderingOf(parameters, support.variableCount), at.poll),
    );
    const work = (primes: readonly Modulus[], inputs: readonly Uint32Array[]): Uint32Array[] =>
      remainders(matrices, basisCount, primes, inputs, at);
    const found =
      typeof at.modulus === 'number' ? yield* at.inLanes(work, residues) : work([at.modulus], [residues])[0];
    return { facts: undefined, bases: [{ support: matrices.support, residues: found }] };
  },
  signature: () => '',
};
