import {
  type Algorithm,
  type Computation,
  type Context,
  homogenizeSupport,
  signatureOf,
  sliceVariables,
} from '@modlift/modstd/internal';
import { type PackedPolynomials, parseOrdering, unpackPolynomials } from '@modlift/polynomial';
import { packOver } from '@modlift/polynomial/internal';
import {
  type Answer,
  adjointIdeal,
  type Facts,
  localNumerator,
  type Query,
  shape,
  shapeAndDomain,
  singularPoints,
} from '../modulo/answers';
import { queryAt, type Request } from './request';

export interface CurveAlgorithm extends Algorithm<Request, Facts> {
  /** What checkpoints call the question. */
  readonly goal: string;
  /** Set if the answer starts from the singularities, which the workers can then share out. */
  readonly singularities?: { readonly isTrusted: boolean };
}

/** The homogenized basis of the Jacobian ideal of a plane curve on its last chart. */
function* jacobianBasis(at: Context, forms: PackedPolynomials, { lengths }: Request): Computation<PackedPolynomials> {
  const jacobian = yield* at.select(forms, () => [...new Array(lengths[0] + lengths[1]).keys()].reverse());
  const affine = at.relabel(jacobian, (support) => sliceVariables(support, 0, 2));
  return at.relabel(yield* at.f4(affine, parseOrdering('dp', 2)), (support) => homogenizeSupport(support, [1, 1]));
}

/**
 * For a plane curve with only nodes, all on the last chart, the basis of the Jacobian ideal is the whole answer, and
 * further primes replay its trace. For other curves they only skip the test of irreducibility.
 */
function curveAlgorithm(
  goal: string,
  answerTo: (query: Query) => Answer,
  mayBeJacobian?: (facts: Facts) => boolean,
): CurveAlgorithm {
  return {
    name: `curves/${goal}`,
    goal,
    *compute(at, forms, request) {
      const find = (isTrusted: boolean): Answer =>
        answerTo({ ...queryAt(at.modulus, at.poll, forms, request), isTrusted });
      let answer: Answer | undefined;
      const { facts, isWhole } = at.choose(() => {
        answer = find(false);
        return { facts: answer.facts, isWhole: answer.basis.length > 0 };
      });
      const isWorthTrying = at.records && isWhole && forms.support.variableCount === 3 && !!mayBeJacobian?.(facts);
      const jacobian = yield* at.attempt(
        (trial) => jacobianBasis(trial, forms, request),
        (run) => isWorthTrying && JSON.stringify(unpackPolynomials(run())) === JSON.stringify(answer?.basis),
      );
      if (jacobian) return { facts, bases: [jacobian] };
      const { basis, ...found } = answer ?? find(isWhole);
      return { ...found, bases: [packOver(at.field, basis, basis[0]?.[0].monomial.length ?? 0)] };
    },
    signature: ({ facts, bases = [] }) => `${JSON.stringify(facts)}\n${signatureOf(bases[0].support)}`,
  };
}

export const algorithms = {
  singularPoints: curveAlgorithm('points', singularPoints, () => true),
  adjointIdeal: {
    ...curveAlgorithm('adjoint', adjointIdeal, ({ isNodal, regionCount }) => !!isNodal && regionCount === 1),
    singularities: { isTrusted: false },
  },
  localNumerator: { ...curveAlgorithm('numerator', localNumerator), singularities: { isTrusted: true } },
  shape: curveAlgorithm('shape', shape),
  shapeAndDomain: curveAlgorithm('domain', shapeAndDomain),
} satisfies Record<string, CurveAlgorithm>;
