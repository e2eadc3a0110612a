import { LANES } from '@modlift/f4';
import {
  agreesAtFreshPoints,
  discover,
  type Interpolant,
  type Point,
  type Row,
  randomPoint,
  type Sampling,
  type Setting,
  unlessUnlucky,
} from '@modlift/interpolation/internal';
import {
  type Answer,
  basesOf,
  type Domain,
  provingDomain,
  type Question,
  standardBasis,
  systemOf,
} from '@modlift/modstd/internal';
import type { Run } from '@modlift/modular';
import { type Modulus, type Residue, residueField } from '@modlift/number-theory/internal';
import type { FunctionField, RationalFunction } from '@modlift/polynomial';
import { residuesOf, startsOf } from '@modlift/polynomial/internal';
import type { Survey } from './at-points';
import { findRemainderWithParameters } from './division/find-remainder';
import { fieldForAttempt, largeField } from './places';
import { embed, type PointJob, type PointTasks, pointTasks } from './point-tasks';
import { type GroundCoefficients, polynomialsWith } from './polynomials';
import { noRestriction, packFunctions, valuesOf } from './system';

type Element = RationalFunction<Residue>;

function settingOf(modulus: Modulus, variableCount: number, { random, signal }: Run): Setting<Residue> {
  return { field: residueField(modulus), variableCount, random, poll: () => signal?.throwIfAborted() };
}

/** Drives an interpolation, and shares out each batch of its points among the workers. */
async function sample<Parameters, Facts, Result>(
  stage: string,
  task: PointTasks<Parameters, Facts>['rows'],
  job: PointJob<Parameters> & Omit<Survey<Facts>, 'outline'>,
  sampling: Sampling<Residue, Result>,
  run: Run,
): Promise<Result | undefined> {
  const guarded = unlessUnlucky(sampling);
  for (let rows: Row<Residue>[] = []; ; ) {
    const start = performance.now();
    const { done, value } = guarded.next(rows);
    run.charge('interpolate', start);
    if (done) return value;
    const lanes = job.steps ? LANES : 1;
    const size = lanes * Math.ceil(value.length / (lanes * run.executor.concurrency));
    const shares: Point<Residue>[][] = [];
    for (let first = 0; first < value.length; first += size) shares.push(value.slice(first, first + size));
    const seed = run.random.uint32();
    rows = (await run.map(shares, (points) => run.execute(stage, task, job, { seed, points }))).flat();
  }
}

function coefficientsIn(
  { ring }: FunctionField<Residue>,
  { shape, coefficients }: Interpolant<Residue>,
): GroundCoefficients<Residue> {
  const [starts, { lengths }] = [startsOf(shape.support), shape.support];
  const format = (value: Residue): string => ring.field.format(value);
  const values = (index: number): Residue[] => [
    ...embed(residuesOf(ring.field), coefficients.slice(starts[index], starts[index] + lengths[index])),
  ];
  return { values, texts: (above, below) => [values(above).map(format), values(below).map(format)] };
}

/** A survey, its replays at the points that the interpolation asks for, and a test from scratch in a large field. */
async function interpolate<Parameters extends object, Facts>(
  field: FunctionField<Residue>,
  { algorithm, ring, target = ring, polynomials, parameters, verify }: Question<Element, Parameters, Facts>,
  run: Run,
): Promise<Answer<Element, Facts>> {
  const [ground, parameterCount] = [residuesOf(field.ring.field), field.parameters.length];
  const input = { ...parameters, ...systemOf(polynomials, ring.variables.length), parameterCount };
  const tasks = pointTasks(algorithm);
  for (let failures = 0; ; failures++) {
    const modulus = fieldForAttempt(ground.modulus, failures);
    run.onProgress?.({ type: 'stage', stage: 'learn' });
    const survey = await run.execute('learn', tasks.survey, { input, modulus }, run.random.uint32());
    if (!survey) continue;
    const { outline, pattern, steps } = survey;
    run.onProgress?.({ type: 'stage', stage: 'replay' });
    const discovery = discover(settingOf(modulus, parameterCount, run), [...outline.terms.lengths]);
    const found = await sample('replay', tasks.rows, { input, modulus, pattern, steps }, discovery, run);
    // The denominators are monic, so the true coefficients lie in F_p.
    if (!found || [...found.coefficients].some((coefficient) => coefficient >= ground.prime)) continue;
    const setting = settingOf(largeField(ground.modulus), parameterCount, run);
    const test = agreesAtFreshPoints(setting, found.shape, embed(setting.field, found.coefficients));
    if (!(await sample('test', tasks.rows, { input, modulus: setting.field.modulus, pattern }, test, run))) continue;
    const all = polynomialsWith(target, outline.terms, found.shape, coefficientsIn(field, found));
    const answer = { facts: outline.facts, bases: basesOf(target, all, outline.counts), vectors: [] };
    if (!verify || (await verify(answer))) return answer;
  }
}

/** The domain of F_p(t), whose places are the points of F_p and of its extensions. */
export function domainOverPrimeField(field: FunctionField<Residue>): Domain<Element> {
  const parameterCount = field.parameters.length;
  return provingDomain({
    standardBasis,
    compute: (question, run) => interpolate(field, question, run),
    findNonzeroRemainder: findRemainderWithParameters,
    reduce: () => undefined,
    specialize(values, run) {
      const modulus = largeField(residuesOf(field.ring.field).modulus);
      const [setting, functions] = [settingOf(modulus, parameterCount, run), packFunctions(values, parameterCount)];
      const valuesAt = valuesOf(setting.field, functions, embed(setting.field, functions.coefficients));
      for (;;) {
        const [residues] = valuesAt([randomPoint(setting)]);
        if (residues) return { modulus, residues };
      }
    },
    restrict: noRestriction,
  });
}
