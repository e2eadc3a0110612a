import { toLatex } from '@modlift/formats';
import {
  certaintyOf,
  describeUndone,
  familiesAsLatex,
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
import { switchNames } from './options';
import type { Operation } from './outcome';
import { heading } from './typeset';

const sentence = (line: string): string => `${line[0].toUpperCase()}${line.slice(1)}.`;

const findFieldSolutions: Operation = async (system, run, options) => {
  const { ring } = system;
  const found = await solveInField(system, run, options);
  const { solutions, families } = found;
  const undone = families === null ? [describeUndone(switchNames.families)] : [];
  return {
    title: 'Solutions',
    ring,
    facts: [],
    summary: [...summarizeFieldSolutions(ring.variables, found, 'the field'), ...undone].map(sentence),
    isCutShort: families === null,
    verdict: certaintyOf(found),
    formats: solutionFormats,
    // The families come first, as a list of their points could fill the page.
    typeset: (typesetter) => [
      ...typesetter.families(familiesAsLatex({ ring, families })),
      ...(families?.length && solutions.length > 0 ? [heading('solutions in the field')] : []),
      ...typesetter.solutions(solutions, toLatex(ring)),
    ],
    write: (format) => writeFieldSolutions(format, ring, found),
  };
};

const findGenericSolutions: Operation = async (system, run, options) => {
  const { genericSolutionsAsLatex, solveGenerically, summarizeGenericSolutions, writeGenericSolutions } =
    await loadGenericSolving();
  const { ring } = system;
  const found = await solveGenerically(system, run, options);
  const { families } = found;
  return {
    title: 'Generic solutions',
    ring,
    facts: [],
    summary: summarizeGenericSolutions(ring, found, switchNames.families).map(sentence),
    isCutShort: families === null,
    verdict: certaintyOf(found),
    formats: solutionFormats,
    typeset: (typesetter) => [
      ...typesetter.formulas(genericSolutionsAsLatex(ring, found)),
      ...typesetter.families(familiesAsLatex({ ring, families })),
    ],
    write: (format) => writeGenericSolutions(format, ring, found),
  };
};

const findNumberSolutions: Operation = async (system, run, { complex, digits, families, maxDegreeName }) => {
  const found = await solveInNumbers(system, run, { complex, digits, families, maxDegreeName });
  return {
    title: 'Solutions',
    ring: found.ring,
    facts: [],
    summary: summarizeSolutions(found, switchNames).map(sentence),
    isCutShort: found.isCutShort,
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

export const findSolutions: Operation = (system, run, options) => {
  const { parameters, characteristic } = system.ring.field;
  if (parameters) return findGenericSolutions(system, run, options);
  return (characteristic > 0 ? findFieldSolutions : findNumberSolutions)(system, run, options);
};
