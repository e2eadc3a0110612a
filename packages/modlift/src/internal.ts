export { characteristicOf, minimalPolynomialOf } from '@modlift/polynomial/internal';
export { CommonNames } from './common-names';
export { describeNormalization } from './curves';
export { withCode } from './errors';
export { openExecutor } from './executor';
export { factorSystem } from './factor';
export { formatEach, lazyGroebner, printEach } from './groebner';
export { certaintyOf, variableNames } from './ideals';
export { meetingPlace } from './meeting-place';
export { ProgressReport } from './progress';
export { checkThreads, withRun } from './session';
export { solveInField } from './solve-finite';
export { type NumberSolutions, solveInNumbers, unknownsOf } from './solve-numbers';
export { editDistance } from './spelling';
export { tasks } from './tasks';
export { verifySystems } from './verify';
export {
  type DecompositionFormat,
  decompositionFormats,
  type Listing,
  listComponents,
  listPrimes,
  writeListing,
} from './write/decomposition';
export { familiesAsLatex } from './write/families';
export { summarizeFieldSolutions, writeFieldSolutions } from './write/field-solutions';
export { hilbertFormats, seriesAsLatex, writeHilbert } from './write/hilbert';
export { solutionFormats, writeSolutions } from './write/solutions';
export { counted, describeUndone, summarizeSolutions } from './write/summary';
export { valueAsLatex } from './write/value';

/** The code that solves with parameters and writes the answer. No other command has to load it. */
export function loadGenericSolving(): Promise<typeof import('./write/generic-solutions')> {
  return import('./write/generic-solutions');
}
