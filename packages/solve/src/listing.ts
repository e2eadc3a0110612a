// The solutions of a system that has finitely many.
import type { Run } from '@modlift/modular';
import { formatRational } from '@modlift/number-theory';
import type { Unknown } from '@modlift/polynomial/internal';
import { type Branch, type DegreeLimit, univariateRepresentation } from '@modlift/primdec';
import type { Solution, Solutions, Value } from './answer';
import { closedFormsOf } from './closed-forms/closed-forms';
import { type Coordinate, isReal } from './coordinate';
import { compareDecimals, formatDecimal } from './decimal';
import type { Place } from './enclosures';
import { type Listed, type Problem, variablesOf } from './problem';
import { type BranchPoint, pointsOf } from './shares';

export interface Settings extends DegreeLimit {
  readonly digits: number;
  readonly complex: boolean;
  readonly closedForms: boolean;
}

export type Listing = Omit<Solutions, 'families' | 'hasRealSolution'>;

/** Points that agree in all their digits keep the order of their branches and roots. */
function comparePoints(a: BranchPoint, b: BranchPoint): number {
  let order = Number(b.real) - Number(a.real);
  for (const [variable, { re, im }] of a.coordinates.entries()) {
    order ||= compareDecimals(re, b.coordinates[variable].re) || compareDecimals(im, b.coordinates[variable].im);
  }
  return order || a.branch - b.branch || a.index - b.index;
}

function placeOf({ index, real, coordinates }: BranchPoint, variable: number): Place & Pick<Coordinate, 're' | 'im'> {
  const { ball, re, im } = coordinates[variable];
  return { index, isRealRoot: real, variable, ball, re, im };
}

/** The values of one unknown at the points of a branch. */
async function columnOf(
  unknown: Unknown,
  branch: Branch,
  points: readonly BranchPoint[],
  forms: ReadonlyMap<Coordinate, string | undefined>,
  { digits, closedForms }: Settings,
  run: Run,
): Promise<Coordinate[]> {
  let column: Coordinate[];
  if ('variable' in unknown) column = points.map(({ coordinates }) => coordinates[unknown.variable]);
  else {
    const pairs = points.map((point) => [placeOf(point, unknown.cos), placeOf(point, unknown.sin)] as const);
    column = await (await import('./translation/angles')).anglesOf(branch, pairs, digits, run);
  }
  return column.map((value) => {
    const closedForm = closedForms && (value.exact ? formatRational(value.exact) : forms.get(value));
    return closedForm ? { ...value, closedForm } : value;
  });
}

/** The points of one branch, with a coordinate for each unknown. */
async function inUnknowns(
  unknowns: readonly Unknown[],
  branch: Branch,
  points: readonly BranchPoint[],
  settings: Settings,
  run: Run,
): Promise<BranchPoint[]> {
  const variables = unknowns.flatMap((unknown) =>
    settings.closedForms && 'variable' in unknown ? unknown.variable : [],
  );
  const irrational = variables.filter((variable) => !points[0].coordinates[variable].exact);
  const places = points.flatMap((point) => irrational.map((variable) => placeOf(point, variable)));
  const texts = await closedFormsOf(branch, places, run);
  const values = points.flatMap(({ coordinates }) => irrational.map((variable) => coordinates[variable]));
  const forms = new Map(values.map((value, place) => [value, texts[place]]));
  const columns: Coordinate[][] = [];
  for (const unknown of unknowns) columns.push(await columnOf(unknown, branch, points, forms, settings, run));
  return points.map((point, row) => {
    const coordinates = columns.map((column) => column[row]);
    return { ...point, coordinates, real: coordinates.every(isReal) };
  });
}

function asValue({ re, im, ball: _, ...rest }: Coordinate): Value {
  return { re: formatDecimal(re), im: formatDecimal(im), ...rest };
}

/** From the roots of the eliminants (Idrees, Pfister, Steidel 2011, Remark 3.8). In positive dimension it lists nothing. */
export async function listSolutions(system: Listed, settings: Settings, run: Run): Promise<Listing> {
  const { ring, equations, denominators, unknowns, accepts, isKink, isOverReals } = system;
  const { digits, complex, maxDegree, maxDegreeName } = settings;
  const options = { ...run, maxDegree, maxDegreeName, denominators };
  const { dimension, separator, branches, ...verdict } = await univariateRepresentation(ring, equations, options);
  run.onProgress?.({ type: 'stage', stage: 'roots' });
  const remarks: Set<string> = new Set();
  const zeros = await pointsOf(branches, digits, !isOverReals && (complex || accepts !== undefined), run);
  const accepted = accepts ? zeros.filter(({ coordinates }) => accepts(coordinates, remarks)) : zeros;
  const shown = unknowns.flatMap(variablesOf);
  const byBranch = branches.map((): BranchPoint[] => []);
  for (const point of accepted) {
    if (complex || shown.every((variable) => isReal(point.coordinates[variable]))) byBranch[point.branch].push(point);
  }
  const kinks = new Set(accepted.filter(({ coordinates }) => isKink?.(coordinates)).map(({ disc }) => disc));
  const own = run.aside();
  const points = await run.map(byBranch, async (some, branch) =>
    some.length > 0 ? inUnknowns(unknowns, branches[branch], some, settings, own) : [],
  );
  const solutions = points
    .flat()
    .sort(comparePoints)
    .map(({ real, coordinates, branch, disc }): Solution => {
      const multiplicity = kinks.has(disc) ? 1 : branches[branch].multiplicity;
      return { real, multiplicity, values: coordinates.map(asValue), branch, disc };
    });
  const isolatedCount = accepts
    ? accepted.length
    : branches.reduce((sum, { eliminant }) => sum + eliminant.length - 1, 0);
  return {
    dimension: dimension === 0 && isolatedCount === 0 ? -1 : dimension,
    count: dimension > 0 ? null : isolatedCount,
    solutions,
    representation: { separator, branches },
    isolatedCount,
    remarks: [...remarks].sort(),
    ...verdict,
  };
}

/** The same for a problem, whose conditions choose among its zeros. */
export async function listProblem(problem: Problem, settings: Settings, run: Run): Promise<Listing> {
  const isPlain = problem.auxiliaries.length + problem.inequalities.length === 0;
  return listSolutions(
    isPlain ? problem : (await import('./translation/conditions')).withConditions(problem),
    settings,
    run,
  );
}
