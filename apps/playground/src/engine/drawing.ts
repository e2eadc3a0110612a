import { type Adjoint, adjoint } from '@modlift/curves';
import { type System, toLatex } from '@modlift/formats';
import type { Run } from '@modlift/modular';
import { type Rational, rational } from '@modlift/number-theory';
import { dehomogenize, isHomogeneous, PolynomialRing, rationals, totalDegree } from '@modlift/polynomial';
import { type Solutions, solve } from '@modlift/solve';
import { counted, withRun } from 'modlift/internal';
import { COLOURS, type Figure, type Phrase } from '../protocol';
import { sketchComponents } from './components';
import type { NamedPrime, Outcome } from './outcome';
import {
  type Curve,
  canTrace,
  equationOf,
  gradient,
  landmarks,
  optional,
  type Plane,
  realPoints,
  reduced,
  type Sketch,
  type TracedLayer,
} from './plane';
import { canShow, remarksOnConditions, sketchFamilies } from './solution-sketch';
import { viewOf } from './view';

export interface Drawing {
  readonly figure: Figure;
  /** One polynomial for each layer of the figure that has a stroke. */
  readonly polynomials: readonly Curve[];
}

/** The figure does without what it cannot compute in this time. */
const MILLISECONDS = 8000;
/** Above this degree no attempt is made. */
const HIGHEST_DEGREE = 100;

const UNFINISHED: Sketch = { layers: [], remarks: [['These are the equations. No solution is marked.']] };

/** A combination of the generators of least degree. Unlike a single generator, a combination is mostly irreducible. */
function oneAdjoint(plane: Plane, ideal: Adjoint<unknown> | undefined): Curve | undefined {
  const forms = (ideal?.polynomials() ?? []) as Curve[];
  const visible = forms.filter((form) => totalDegree(dehomogenize(plane, form)) > 0);
  const least = Math.min(...visible.map((form) => totalDegree(form)));
  const parts = visible
    .filter((form) => totalDegree(form) === least)
    .map((form, index) => plane.scale(dehomogenize(plane, form), rational(BigInt(index + 1))));
  return parts.length > 0 ? parts.reduce((sum, part) => plane.add(sum, part)) : undefined;
}

function marksOf(found: Solutions | undefined, noun: string): Sketch {
  const points = realPoints(found);
  const layers = points.length > 0 ? [{ label: [counted(points.length, `real ${noun}`)], points }] : [];
  if (!found) return { layers, remarks: [[`The ${noun}s are not marked: finding them takes too long.`]] };
  if (found.count === null) return { layers, remarks: [['The curves have a component in common.']] };
  const hidden = found.count - points.length;
  if (found.count === 0) return { layers, remarks: [[`There is no ${noun} in this plane.`]] };
  const remark = `${counted(hidden, noun)} cannot be seen in the real plane.`;
  return { layers, remarks: hidden > 0 ? [[remark]] : [] };
}

async function markCurve(plane: Plane, f: Curve, known: Outcome['adjoint'], run: Run): Promise<Sketch> {
  const marks = marksOf(await optional(solve(plane, [f, ...gradient(plane, f)], run)), 'singular point');
  const one = oneAdjoint(plane, known ?? (await optional(adjoint(plane, [f], run))));
  if (!one) return marks;
  const label = ['the adjoint ', ...equationOf(plane, one)];
  const layer: TracedLayer = { label, stroke: 'adjoint', polynomial: await reduced(plane, one, run), points: [] };
  return { ...marks, layers: [layer, ...marks.layers] };
}

async function sketchEquations(
  plane: Plane,
  equations: readonly Curve[],
  stroke: 'plain' | 'faint',
  run: Run,
): Promise<Sketch> {
  const shown = equations.filter(canTrace).slice(0, COLOURS);
  const layers = await Promise.all(
    shown.map(async (f) => ({
      label: equationOf(plane, f),
      stroke,
      polynomial: await reduced(plane, f, run),
      points: [],
    })),
  );
  const left = equations.length - shown.length;
  return { layers, remarks: left > 0 ? [[`Not drawn: ${counted(left, 'equation')}.`]] : [] };
}

/** The figure for a system over Q in two variables, or for a projective plane curve on its last chart. */
export async function draw(system: System, outcome: Outcome): Promise<Drawing | undefined> {
  const { ring, polynomials } = system as System<Rational>;
  if (ring.field.characteristic !== 0 || ring.field.generator || ring.field.parameters) return undefined;
  if (ring.variables.length > 3 || (outcome.solutions && !canShow(system, outcome.solutions))) return undefined;
  const given = ((outcome.drawn?.() as Curve[] | undefined) ?? polynomials).filter((f) => f.length > 0);
  const conditions = remarksOnConditions(system);
  const isForm = given.length === 1 && isHomogeneous(given[0]) && conditions.length === 0;
  const isProjective = ring.variables.length === 3 && isForm;
  if (ring.variables.length !== 2 && !isProjective) return undefined;
  const solved = isProjective ? undefined : outcome.solutions;

  const plane = new PolynomialRing(rationals, ring.variables.slice(0, 2));
  const onChart = (f: Curve): Curve => (isProjective ? dehomogenize(plane, f) : plane.fromTerms(f));
  const equations = given.map(onChart);
  if (!equations.some(canTrace)) return undefined;
  const [x, y, z] = ring.variables.map(toLatex(ring));
  const chart: Phrase[] = isProjective ? [['This is the chart ', { latex: `${z} = 1` }, '.']] : [];
  const subject: Phrase[] = outcome.drawn ? [['This is a figure of the result.']] : [];
  const isHopeless = equations.some((f) => totalDegree(f) > HIGHEST_DEGREE);

  async function sketch(run: Run): Promise<Sketch[]> {
    if (solved?.families?.length)
      return sketchFamilies(plane, system as System<Rational>, solved, solved.families, run);
    if (solved) {
      const marks = solved.count === null ? UNFINISHED : marksOf(solved, 'solution');
      return [await sketchEquations(plane, equations, 'plain', run), marks, { layers: [], remarks: conditions }];
    }
    const primes = (await optional(outcome.primes?.(run) ?? Promise.resolve([]))) as NamedPrime<Rational>[] | undefined;
    if (!primes) {
      const late = { layers: [], remarks: [['The components are not told apart: finding them takes too long.']] };
      return [await sketchEquations(plane, equations, 'plain', run), late];
    }
    if (primes.length > 0) {
      const components = await sketchComponents(plane, primes, onChart, run);
      // Points alone say little without the curves that cut them out.
      return primes[0].dimension > 0
        ? [components]
        : [components, await sketchEquations(plane, equations, 'faint', run)];
    }
    const curves = await sketchEquations(plane, equations, 'plain', run);
    if (equations.length === 1) {
      return [curves, await markCurve(plane, curves.layers[0].polynomial as Curve, outcome.adjoint, run)];
    }
    return [curves, marksOf(await optional(solve(ring, given, run)), 'solution')];
  }

  return withRun({}, async (unlimited) => {
    const run = unlimited.with({ signal: isHopeless ? AbortSignal.abort() : AbortSignal.timeout(MILLISECONDS) });
    const sketches = await sketch(run);
    const layers = sketches.flatMap((one) => one.layers);
    if (solved && !layers.some(({ stroke, points }) => stroke || points.length > 0)) return undefined;
    const curvesOf = (some: readonly TracedLayer[]): Curve[] =>
      some.flatMap(({ polynomial }) => (polynomial ? [polynomial] : []));
    const framed = await landmarks(plane, curvesOf(layers.filter(({ stroke }) => stroke !== 'adjoint')), run);
    const marked = layers.flatMap(({ points }) => points);
    // Any component may be far from the marked points, and none may be left out of the view.
    const hasComponents = solved?.families?.length || layers.some(({ component, stroke }) => component && stroke);
    const figure: Figure = {
      axes: [x, y],
      view: hasComponents ? viewOf([...marked, ...framed], []) : viewOf(marked, framed),
      layers: layers.map(({ polynomial, ...layer }) => layer),
      remarks: [...subject, ...chart, ...sketches.flatMap(({ remarks }) => remarks)],
    };
    return { figure, polynomials: curvesOf(layers) };
  });
}
