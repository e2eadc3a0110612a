import { type Adjoint, adjoint } from '@modlift/curves';
import { primaryDecomposition } from '@modlift/decompose';
import {
  type OutputFormat,
  outputFormats,
  type System,
  toLatex,
  type WriteOptions,
  writeBasis,
} from '@modlift/formats';
import type { Run } from '@modlift/modular';
import type { PolynomialRing } from '@modlift/polynomial';
import { type Solutions, solve } from '@modlift/solve';
import type { SolveOptions } from 'modlift';
import {
  certaintyOf,
  counted,
  type DecompositionFormat,
  decompositionFormats,
  formatEach,
  lazyGroebner,
  listComponents,
  loadGenericSolving,
  solutionFormats,
  solveInField,
  summarizeFieldSolutions,
  valueAsLatex,
  writeFieldSolutions,
  writeListing,
  writeSolutions,
} from 'modlift/internal';
import type { Block, Report } from '../protocol';
import type { Typesetter } from './typeset';

/** A result, and the ways to present it. */
export interface Outcome {
  readonly title: string;
  readonly ring: PolynomialRing<unknown>;
  readonly facts: string[];
  readonly verdict: Pick<Report, 'certainty' | 'proof'>;
  readonly formats: readonly OutputFormat[];
  typeset(typesetter: Typesetter): Block[];
  /** The same file as the command line writes. */
  write(format: OutputFormat, options?: WriteOptions): Iterable<string>;
  /** What the figure need not compute again. */
  readonly solutions?: Solutions;
  readonly adjoint?: Adjoint<unknown>;
}

type Operation = (system: System, run: Run, options: SolveOptions) => Promise<Outcome>;

const text = (words: string): Block => ({ kind: 'text', phrase: [words] });

const findBasis: Operation = async (system, run) => {
  const { ring } = system;
  const { basis: lazy, ...facts } = await lazyGroebner(system, run);
  const basis = [...formatEach(lazy)];
  const size = facts.dimension < 0 ? ['the unit ideal'] : [`dimension ${facts.dimension}`, `degree ${facts.degree}`];
  return {
    title: ring.ordering.kind === 'global' ? 'Reduced Gröbner basis' : 'Standard basis',
    ring,
    facts: [counted(basis.length, 'element'), ...size],
    verdict: certaintyOf(facts),
    formats: outputFormats.filter((format) => format !== 'msolve' || !(ring.field.generator || ring.field.parameters)),
    typeset: (typesetter) => (basis.length > 0 ? typesetter.basis(basis) : [text('This is the zero ideal.')]),
    write: (format, options) => writeBasis(format, ring, basis, facts, options),
  };
};

function remarkOn({ count, dimension, solutions }: Solutions, unknowns: readonly string[]): Block[] {
  if (count === null) {
    const set = `The complex solutions in the unknowns ${unknowns.join(', ')} form a set of dimension ${dimension}`;
    return [text(`${set}, so they cannot be listed.`)];
  }
  if (count === 0) return [text('The equations have no common solution, real or complex.')];
  const left = count - solutions.length;
  return left > 0 ? [text(`Tick “Complex solutions” for the ${left} that are not real.`)] : [];
}

const findFieldSolutions: Operation = async (system, run, options) => {
  const { ring } = system;
  const found = await solveInField(system, run, options);
  const { solutions, complete } = found;
  const remarks = summarizeFieldSolutions(ring.variables, found, 'the field').map(
    (line) => `${line[0].toUpperCase()}${line.slice(1)}.`,
  );
  return {
    title: 'Solutions',
    ring,
    facts: [complete ? `${counted(solutions.length, 'solution')} in the field` : `dimension ${found.dimension}`],
    verdict: certaintyOf(found),
    formats: solutionFormats,
    typeset: (typesetter) => [...typesetter.solutions(solutions, toLatex(ring)), text(remarks.join(' '))],
    write: (format) => writeFieldSolutions(format, ring, found),
  };
};

const findGenericSolutions: Operation = async (system, run, options) => {
  const { genericSolutionsAsLatex, solveGenerically, writeGenericSolutions } = await loadGenericSolving();
  const { ring } = system;
  const found = await solveGenerically(system, run, options);
  const { count, dimension } = found;
  const set = `The solutions in the unknowns ${ring.variables.join(', ')} form a set of dimension ${dimension}.`;
  const remarks = count ? [] : [text(count === 0 ? 'The equations have no common solution.' : set)];
  return {
    title: 'Generic solutions',
    ring,
    facts: [count === null ? 'infinitely many' : counted(count, 'solution')],
    verdict: certaintyOf(found),
    formats: solutionFormats,
    typeset: (typesetter) => [...typesetter.formulas(genericSolutionsAsLatex(ring, found)), ...remarks],
    write: (format) => writeGenericSolutions(format, ring, found),
  };
};

const findSolutions: Operation = async (system, run, options) => {
  const [{ ring, polynomials, denominators }, { complex, digits, maxDegreeName }] = [system, options];
  if (ring.field.parameters) return findGenericSolutions(system, run, options);
  if (ring.field.characteristic > 0) return findFieldSolutions(system, run, options);
  const found = await solve(ring, polynomials, { ...run, complex, digits, maxDegreeName, denominators });
  const real = found.solutions.filter((solution) => solution.real).length;
  return {
    title: 'Solutions',
    ring,
    facts: found.count === null ? ['infinitely many'] : [counted(found.count, 'solution'), `${real} real`],
    verdict: certaintyOf(found),
    formats: solutionFormats,
    typeset: (typesetter) => [
      ...typesetter.solutions(found.solutions, valueAsLatex),
      ...remarkOn(found, ring.variables),
    ],
    write: (format) => writeSolutions(format, ring, found),
    solutions: found,
  };
};

const findComponents: Operation = async ({ ring, polynomials }, run, { maxDegreeName }) => {
  const found = await primaryDecomposition(ring, polynomials, { ...run, maxDegreeName });
  const { components } = found;
  const degree = components.reduce((sum, one) => sum + one.degree * one.multiplicity, 0);
  return {
    title: 'Primary decomposition',
    ring,
    facts: [counted(components.length, 'component'), `degree ${degree}`],
    verdict: certaintyOf(found),
    formats: decompositionFormats,
    typeset: (typesetter) =>
      components.length > 0 ? typesetter.ideals(listComponents(found).ideals) : [text('This is the unit ideal.')],
    write: (format, options) => writeListing(format as DecompositionFormat, ring, listComponents(found), options),
  };
};

const findAdjoint: Operation = async (system, run) => {
  const found = await adjoint(system.ring, system.polynomials, run);
  const { ring, genus, delta } = found;
  const basis = [...formatEach(found)];
  const closure = ring.variables.length > system.ring.variables.length;
  const remarks = closure ? [text('The curve is affine, so this is the ideal of its projective closure.')] : [];
  return {
    title: 'Adjoint ideal',
    ring,
    facts: [`genus ${genus}`, `δ = ${delta}`, counted(basis.length, 'generator')],
    verdict: certaintyOf(found),
    formats: outputFormats,
    typeset: (typesetter) => [...typesetter.basis(basis), ...remarks],
    write: (format, options) => writeBasis(format, ring, basis, { genus, delta, ...certaintyOf(found) }, options),
    adjoint: found,
  };
};

/** By the value of the form's field `operation`. */
export const operations: Record<string, Operation> = {
  basis: findBasis,
  solve: findSolutions,
  decompose: findComponents,
  adjoint: findAdjoint,
};
