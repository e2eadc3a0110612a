import type { PackedPolynomials } from '@modlift/polynomial';
import type { Algebra } from './algebra';
import type { Enumeration, Step } from './enumeration';
import { KrylovBasis } from './krylov-basis';
import { type NewBasis, PlainBasis } from './new-basis';
import type { Row } from './space';

/** How many coming steps go through the exchanges together, so that each block is fetched from memory once. */
const lookahead = 24;

/** The reduced basis in the enumeration's ordering (Faugère, Gianni, Lazard, Mora 1993). */
export function changeOrdering(algebra: Algebra, enumeration: Enumeration): PackedPolynomials {
  const { space } = algebra;
  const { chainVariable } = enumeration;
  const basis =
    chainVariable < 0 ? new PlainBasis(space) : new KrylovBasis(space, algebra.variableMatrix(chainVariable));
  const candidates = new Candidates(algebra, basis);
  const relations: (Row | undefined)[] = [];
  for (let index = 0; index < enumeration.steps.length; index++) {
    const { length, relation } = basis.offer(candidates.take(enumeration.steps, index));
    enumeration.record(index, length);
    relations.push(relation);
  }

  const { support, relations: steps } = enumeration.shape();
  const residues = space.field.zeros(support.monomials.length);
  let term = 0;
  for (const [element, step] of steps.entries()) {
    residues[term++] = space.field.one;
    for (let i = support.lengths[element] - 2; i >= 0; i--) {
      residues[term++] = space.getNegated(relations[step] as Row, basis.columns[i]);
    }
  }
  return { support, residues: space.field.pack(residues) };
}

interface Candidate {
  readonly normalForm: Row;
  /** The normal form after `applied` blocks of exchanges. */
  readonly row: Row;
  applied: number;
}

/** The vectors of an enumeration's monomials, prepared several at a time. */
class Candidates {
  private readonly normalForms: Row[] = [];
  private readonly prepared = new Map<Step, Candidate>();

  constructor(
    private readonly algebra: Algebra,
    private readonly basis: NewBasis,
  ) {}

  /** The vector of the next step, ready to be offered to the basis. */
  take(steps: readonly Step[], index: number): Row {
    const { exchanges, base } = this.basis;
    const next = this.prepare(steps[index]);
    if (base - next.applied > 2) {
      const coming = steps.slice(index, index + lookahead).filter(({ parent }) => parent < index);
      const group = coming.map((step) => this.prepare(step));
      for (let block = Math.min(...group.map(({ applied }) => applied)); block < base; block++) {
        for (const candidate of group)
          if (candidate.applied === block) exchanges.apply(candidate.row, block, ++candidate.applied);
      }
    }
    exchanges.apply(next.row, next.applied, base);
    this.normalForms.push(next.normalForm);
    return next.row;
  }

  private prepare(step: Step): Candidate {
    let candidate = this.prepared.get(step);
    if (!candidate) {
      const { algebra } = this;
      const normalForm =
        step.parent < 0 ? algebra.one() : algebra.timesVariable(this.normalForms[step.parent], step.variable);
      candidate = { normalForm, row: algebra.space.copy(normalForm), applied: 0 };
      this.prepared.set(step, candidate);
    }
    return candidate;
  }
}
