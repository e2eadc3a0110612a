import { adjoint } from '@modlift/curves';
import { outputFormats, toLatex, writeBasis } from '@modlift/formats';
import {
  certaintyOf,
  counted,
  familiesAsLatex,
  formatEach,
  lazyGroebner,
  loadGenericSolving,
  solutionFormats,
  solveInField,
  solveInNumbers,
  summarizeFieldSolutions,
  summarizeSolutions,
  valueAsLatex,
  writeFieldSolutions,
  writeSolutions,
} from 'modlift/internal';
import { decompose } from './decomposition';
import { idealOperations } from './ideals';
import { switchNames } from './options';
import { basisFormats, type Operation } from './outcome';
import { heading, paragraph } from './typeset';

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
    formats: basisFormats(ring),
    typeset: (typesetter) => (basis.length > 0 ? typesetter.basis(basis) : [paragraph('This is the zero ideal.')]),
    write: (format, options) => writeBasis(format, ring, basis, facts, options),
  };
};

const sentence = (line: string): string => `${line[0].toUpperCase()}${line.slice(1)}.`;

const findFieldSolutions: Operation = async (system, run, options) => {
  const { ring } = system;
  const found = await solveInField(system, run, options);
  const { solutions, complete } = found;
  const remarks = summarizeFieldSolutions(ring.variables, found, 'the field').map(sentence);
  return {
    title: 'Solutions',
    ring,
    facts: [complete ? `${counted(solutions.length, 'solution')} in the field` : `dimension ${found.dimension}`],
    verdict: certaintyOf(found),
    formats: solutionFormats,
    typeset: (typesetter) => [...typesetter.solutions(solutions, toLatex(ring)), paragraph(remarks.join(' '))],
    write: (format) => writeFieldSolutions(format, ring, found),
  };
};

const findGenericSolutions: Operation = async (system, run, options) => {
  const { genericSolutionsAsLatex, solveGenerically, writeGenericSolutions } = await loadGenericSolving();
  const { ring } = system;
  const found = await solveGenerically(system, run, options);
  const { count, dimension } = found;
  const set = `The solutions in the unknowns ${ring.variables.join(', ')} form a set of dimension ${dimension}.`;
  const remarks = count ? [] : [paragraph(count === 0 ? 'The equations have no common solution.' : set)];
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
  const [{ ring }, { complex, digits, families, maxDegreeName }] = [system, options];
  if (ring.field.parameters) return findGenericSolutions(system, run, options);
  if (ring.field.characteristic > 0) return findFieldSolutions(system, run, options);
  const found = await solveInNumbers(system, run, { complex, digits, families, maxDegreeName });
  return {
    title: 'Solutions',
    ring: found.ring,
    facts: [],
    summary: summarizeSolutions(found, switchNames).map(sentence),
    verdict: certaintyOf(found),
    formats: solutionFormats,
    typeset: (typesetter) => [
      ...(found.count === null && found.solutions.length > 0 ? [heading('isolated solutions')] : []),
      ...typesetter.solutions(found.solutions, valueAsLatex),
      ...typesetter.families(familiesAsLatex(found)),
    ],
    write: (format) => writeSolutions(format, found),
    solutions: found,
  };
};

const findAdjoint: Operation = async (system, run) => {
  const found = await adjoint(system.ring, system.polynomials, run);
  const { ring, genus, delta } = found;
  const basis = [...formatEach(found)];
  const closure = ring.variables.length > system.ring.variables.length;
  const remarks = closure ? [paragraph('The curve is affine, so this is the ideal of its projective closure.')] : [];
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
  decompose,
  adjoint: findAdjoint,
  ...idealOperations,
};
