// Over F_p(t), the work at points is what threads share.
import type { Point, Row } from '@modlift/interpolation/internal';
import { type Algorithm, once } from '@modlift/modstd/internal';
import type { Task } from '@modlift/modular';
import { createRandom } from '@modlift/number-theory';
import {
  type Modulus,
  type Residue,
  type ResidueField,
  residueField,
  type Vector,
} from '@modlift/number-theory/internal';
import { AtPoints, type Survey } from './at-points';
import { functionsOf, type ParametricSystem, valuesOf } from './system';

/** A system over F_p(t), and a finite field that holds F_p. */
export interface PointJob<Parameters> {
  readonly input: Parameters & ParametricSystem<Residue>;
  readonly modulus: Modulus;
}

export interface PointTasks<Parameters, Facts> {
  readonly survey: Task<PointJob<Parameters>, number, Survey<Facts> | undefined>;
  readonly rows: Task<
    PointJob<Parameters> & Omit<Survey<Facts>, 'outline'>,
    { readonly seed: number; readonly points: readonly Point<Residue>[] },
    Row<Residue>[]
  >;
}

/** Elements of F_p, in a field that holds it. */
export function embed(field: ResidueField, elements: ArrayLike<Residue>): Vector {
  return field.concatenate([Array.from(elements, (element) => field.fromInteger(element))]);
}

const inputAt = once(({ input, modulus }: PointJob<object>) => {
  const [field, functions] = [residueField(modulus), functionsOf(input)];
  return valuesOf(field, functions, embed(field, functions.coefficients));
});

export function pointTasks<Parameters extends object, Facts>(
  algorithm: Algorithm<Parameters, Facts>,
): PointTasks<Parameters, Facts> {
  function open(job: PointJob<Parameters>, seed: number, poll: () => void): AtPoints<Residue, Parameters, Facts> {
    const { input, modulus } = job;
    const setting = { field: residueField(modulus), variableCount: input.parameterCount, poll };
    return new AtPoints(algorithm, input, inputAt(job), { ...setting, random: createRandom(seed) });
  }
  return {
    survey: { name: `ffmodstd/${algorithm.name}/survey`, run: (job, seed, poll) => open(job, seed, poll).survey() },
    rows: {
      name: `ffmodstd/${algorithm.name}/points`,
      run: (job, { seed, points }, poll) => open(job, seed, poll).rowsAt(job, points),
    },
  };
}
