import type { Run, Task } from '@modlift/modular';
import type { Modulus } from '@modlift/number-theory/internal';
import type { PackedPolynomials } from '@modlift/polynomial';
import { type Defect, defectOf, pointSetsOf, type Singularity, withConductors } from '../modulo/answers';
import type { Conductor } from '../modulo/grauert-remmert';
import { conductorOf, type PointSet } from '../modulo/point-sets';
import { queryAt, type Request } from './request';

interface Job {
  readonly forms: PackedPolynomials;
  readonly prime: Modulus;
  readonly request: Request;
}

/** Finds the singular points, and goes on to their conductors unless these are worth sharing out. */
export const surveyTask: Task<Job, boolean, { sets: PointSet[] } | { singularities: Singularity[] | Defect }> = {
  name: 'curves/survey',
  run({ forms, prime, request }, isTrusted, poll) {
    const query = { ...queryAt(prime, poll, forms, request), isTrusted };
    const sets = defectOf(query) ?? pointSetsOf(query);
    const areMany = typeof sets !== 'string' && sets.filter(({ kind }) => kind === 'component').length > 1;
    return areMany ? { sets } : { singularities: withConductors(query.curve, sets) };
  },
};

export const conductorTask: Task<Job, PointSet, Conductor> = {
  name: 'curves/conductor',
  run: ({ forms, prime, request }, set, poll) => conductorOf(queryAt(prime, poll, forms, request).curve, set),
};

/** Adds the singularities at one prime to a request, with the components of the singular locus side by side on the workers. */
export async function withSingularities(job: Job, isTrusted: boolean, run: Run): Promise<Request> {
  const found = await run.execute('curve', surveyTask, job, isTrusted);
  if ('singularities' in found) return { ...job.request, ...found };
  const singularities = await run.map(found.sets, async (set) => ({
    ...set,
    ...(await run.execute('curve', conductorTask, job, set)),
  }));
  return { ...job.request, singularities };
}
