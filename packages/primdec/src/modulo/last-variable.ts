import type { Computation, Context } from '@modlift/modstd/internal';
import { concatenate, type Residue } from '@modlift/number-theory/internal';
import type { PackedPolynomials } from '@modlift/polynomial';
import { Algebra, degreeOrdering, type Form, variableForm } from './algebra';
import { monomialLists, supportOf } from './supports';

/** The dense matrix of a form costs D³ products at each prime. In this time they come to about one replay of F4. */
function millisecondsWorth(dimension: number): number {
  return dimension ** 3 / 400_000;
}

/** Below this, the products cost less than the further work on monomials. */
const LEAST_DIMENSION = 128;

/** The basis in dp of the ideal with t − form added, where t is a new last variable. */
function basisWithForm<R extends Residue>(
  at: Context,
  { generators, variableCount }: Algebra<R>,
  form: Form,
): Computation<PackedPolynomials> {
  const terms = [...form, -1].flatMap((coefficient, variable) => (coefficient === 0 ? [] : { coefficient, variable }));
  const extended = {
    get support() {
      const lists = monomialLists(generators.support).map((list) => list.map((monomial) => [...monomial, 0]));
      const relation = terms.map(({ variable }) => variableForm(variable, variableCount + 1));
      return supportOf([...lists, relation], variableCount + 1);
    },
    residues: concatenate([
      generators.residues,
      terms.map(({ coefficient }) => ((coefficient % at.prime) + at.prime) % at.prime),
    ]),
  };
  return at.f4(extended, degreeOrdering(variableCount + 1));
}

/**
 * The same algebra, perhaps with the form as a further variable, and the form there. The matrix of the last variable in
 * dp has few dense rows, which come straight from the basis. That pays for a second run of F4 if the run can be replayed.
 */
export function* asLastVariable<R extends Residue>(algebra: Algebra<R>, form: Form): Computation<[Algebra<R>, Form]> {
  const { at, dimension, variableCount } = algebra;
  const isWorthTrying = at.records && dimension >= LEAST_DIMENSION && form.filter(Boolean).length > 1;
  const basis = yield* at.attempt(
    (trial) => basisWithForm(trial, algebra, form),
    (run) => {
      if (!isWorthTrying) return false;
      const [deadline, tooLate] = [performance.now() + millisecondsWorth(dimension), Symbol()];
      try {
        run(() => {
          if (performance.now() > deadline) throw tooLate;
        });
        return true;
      } catch (thrown) {
        if (thrown !== tooLate) throw thrown;
        return false;
      }
    },
  );
  return basis ? [Algebra.of(at, basis), variableForm(variableCount, variableCount + 1)] : [algebra, form];
}
