import type { Input, System } from '@modlift/formats';
import type { Run } from '@modlift/modular';
import type { DegreeLimit } from '@modlift/primdec';
import { checkOptions, type Options } from './options';
import { answer } from './session';
import { describeSolutions, solveInNumbers } from './solve-numbers';
import { withPoints } from './solve-points';
import type { Described, SolveResult } from './solve-result';

export interface SolveOptions extends Options, DegreeLimit {
  /** Significant digits, from 1 to 100,000. By default 15. */
  readonly digits?: number;
  /** List the solutions that are not real as well. */
  readonly complex?: boolean;
  /** Describe infinitely many solutions whatever it takes, or with `false` not at all. By default that gets 0.6 s. */
  readonly families?: boolean;
  /** Over a finite field, the most solutions to list of a system of positive dimension. By default 1,000. */
  readonly maxSolutions?: number;
}

async function solveSystem(
  system: System,
  run: Run,
  options: SolveOptions,
): Promise<Described & { remarks?: string[] }> {
  const { ring } = system;
  if (ring.field.parameters) {
    const { asSolution, describeGenericSolutions, solveGenerically } = await import('./solve-parameters');
    const { solutions, ...found } = describeGenericSolutions(ring, await solveGenerically(system, run, options));
    return { ...found, solutions: solutions.map(asSolution) };
  }
  if (ring.field.characteristic > 0) {
    const { describeFieldSolutions, solveInField } = await import('./solve-finite');
    return describeFieldSolutions(ring.variables, await solveInField(system, run, options));
  }
  const found = await solveInNumbers(system, run, options);
  return { ...describeSolutions(found, true), remarks: found.remarks };
}

/**
 * The solutions of a system over Q, Q(α) or a finite field. Over Q(α), α is one more unknown, which takes each root of its minimal polynomial.
 * With parameters, the solutions for their generic values. The equations may divide by polynomials, and poles are left out.
 * Over Q and Q(α) they may have roots, `abs`, sin, cos and tan, and may be inequalities.
 * @throws InputError for bad input or options, and the signal's reason on an abort.
 * @example (await solve(['x^2=2', 'x>0'])).points // [{ x: Math.SQRT2 }]
 */
export async function solve(input: Input, options: SolveOptions = {}, ...rest: never[]): Promise<SolveResult> {
  const checked = checkOptions(options, rest, ['digits', 'complex', 'families', 'maxDegree', 'maxSolutions']);
  const reading = { ...checked, denominators: true, translates: true };
  const { remarks = [], ...result } = await answer(input, reading, (system, run) => solveSystem(system, run, checked));
  return withPoints({ ...result, warnings: [...result.warnings, ...remarks] });
}
