import { learn, replay, type Trace } from '@modlift/f4';
import type { Image, Layout, ModularAlgorithm, Rejection, Task } from '@modlift/modular';
import { type Rational, reduceRational } from '@modlift/number-theory';
import { type Polynomial, packSupport, parseOrdering } from '@modlift/polynomial';
import type { Answer } from '../modulo/stages';
import { answerAt } from './answer';
import { DIVIDES_DENOMINATOR, imageOf, type Problem } from './problem';

export interface Plan {
  /** What the images must look like. */
  readonly pattern: Pick<Image, 'signature' | 'layout'>;
  /** For a curve with only nodes, all on the last chart, the basis of the Jacobian ideal there is the whole answer. */
  readonly trace?: Trace;
}

export function outcomeOf(answer: Answer | Rejection): Image | Rejection {
  return 'reason' in answer ? answer : imageOf(answer);
}

function jacobianOf({ minors, basis }: Problem): Polynomial<Rational>[] {
  return [...minors, ...basis];
}

function residuesOf(problem: Problem, prime: number): Uint32Array | undefined {
  const residues = jacobianOf(problem).flatMap((f) => f.map(({ coefficient }) => reduceRational(coefficient, prime)));
  return residues.includes(undefined) ? undefined : Uint32Array.from(residues as number[]);
}

/** Homogenizing a grevlex basis keeps its terms in place, so the trace serves if it gives the very same residues. */
function traceFor(problem: Problem, prime: number, image: Image): Trace | undefined {
  const affine = jacobianOf(problem).map((f) => f.map((term) => ({ ...term, monomial: term.monomial.slice(0, 2) })));
  const generators = { support: packSupport(affine, 2), residues: residuesOf(problem, prime) as Uint32Array };
  const { basis, trace } = learn(generators, prime, parseOrdering('dp', 2));
  return basis.residues.join() === image.residues.join() ? trace : undefined;
}

function planFrom(
  problem: Problem,
  prime: number,
  answer: Answer | Rejection,
): { image: Image; plan: Plan } | Rejection {
  if ('reason' in answer) return answer;
  const image = imageOf(answer);
  const { isNodal, regionCount } = answer.facts;
  const mayBeJacobian = problem.goal === 'points' ? problem.variableCount === 3 : isNodal && regionCount === 1;
  const trace = mayBeJacobian ? traceFor(problem, prime, image) : undefined;
  return { image, plan: { pattern: { signature: image.signature, layout: image.layout }, trace } };
}

/** An image's residues in the layout of a pattern, if it has the same signature and no other terms. */
function align(image: Image, pattern: Plan['pattern']): Uint32Array | undefined {
  if (image.signature !== pattern.signature) return undefined;
  const termsOf = (layout: Layout | undefined): string[] => {
    const { lengths, labels } = layout as Required<Layout>;
    const parts = Array.from(lengths).flatMap((length, part) => new Array<number>(length).fill(part));
    return parts.map((part, term) => `${part}:${labels.names[labels.indexes[term]]}`);
  };
  const residues = new Map(termsOf(image.layout).map((term, index) => [term, image.residues[index]]));
  const aligned = Uint32Array.from(termsOf(pattern.layout), (term) => residues.get(term) ?? 0);
  return aligned.filter(Boolean).length === residues.size ? aligned : undefined;
}

export const planTask: Task<Problem, { prime: number; answer: Answer | Rejection }, ReturnType<typeof planFrom>> = {
  name: 'curves/plan',
  run: (problem, { prime, answer }) => planFrom(problem, prime, answer),
};

/** Further primes replay a trace if the curve is nodal, and otherwise skip the test of irreducibility. */
export const curveAlgorithm: ModularAlgorithm<Problem, Plan> = {
  name: 'curves/curve',
  image: (problem, prime, { poll }) => outcomeOf(answerAt(problem, prime, poll)),
  shortcut: {
    learn: (problem, prime, { poll }) => planFrom(problem, prime, answerAt(problem, prime, poll)),
    replay(problem, { pattern, trace }, primes, { poll }) {
      if (!trace) {
        const isWhole = pattern.layout?.lengths.length !== 0;
        const outcomes = primes.map((prime) => outcomeOf(answerAt(problem, prime, poll, isWhole)));
        return outcomes.map((outcome) => ('reason' in outcome ? outcome : align(outcome, pattern)));
      }
      const inputs = primes.map((prime) => residuesOf(problem, prime));
      const defined = primes.filter((_, index) => inputs[index]);
      const bases = replay(
        trace,
        defined,
        inputs.filter((input) => input !== undefined),
        { poll },
      );
      return inputs.map((input) => (input ? bases.shift() : DIVIDES_DENOMINATOR));
    },
  },
};
