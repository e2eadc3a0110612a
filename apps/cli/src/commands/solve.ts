import { solve } from '@modlift/solve';
import type { Command } from 'commander';
import {
  loadGenericSolving,
  solutionFormats,
  solveInField,
  writeFieldSolutions,
  writeSolutions,
} from 'modlift/internal';
import { setJob } from '../job';
import { addDegreeOption, addSystemOptions, degreeLimit, type Flags, numberOption } from '../options';

interface SolveFlags extends Flags {
  readonly complex?: boolean;
  readonly digits?: number;
  readonly maxSolutions?: number;
}

export function configure(command: Command): void {
  command
    .argument('<file>', 'the system, or - for stdin')
    .optionsGroup('Solutions:')
    .option('--complex', 'list the solutions that are not real as well')
    .option('--digits <n>', 'significant digits (default: 15)', numberOption('--digits', 'a whole number'))
    .option(
      '--max-solutions <n>',
      'over a finite field, the most to list in positive dimension (default: 1000)',
      numberOption('--max-solutions', 'a whole number'),
    );
  addDegreeOption(addSystemOptions(command, solutionFormats));
  setJob(command, async ({ read, run, warn }, flags: SolveFlags, file: string) => {
    const { format, complex, digits, maxSolutions } = flags;
    const system = await read(file, { denominators: true });
    const { ring, polynomials, denominators } = system;
    if (ring.field.parameters) {
      const { solveGenerically, writeGenericSolutions } = await loadGenericSolving();
      return writeGenericSolutions(format, ring, await solveGenerically(system, run, degreeLimit(flags)));
    }
    if (ring.field.characteristic > 0) {
      return writeFieldSolutions(
        format,
        ring,
        await solveInField(system, run, { ...degreeLimit(flags), maxSolutions }),
      );
    }
    const found = await solve(ring, polynomials, { ...run, ...degreeLimit(flags), complex, digits, denominators });
    if (found.count === null && ring.variables.length > Math.max(1, polynomials.length) && !ring.field.generator) {
      warn('there are more names than equations: if some are parameters, list the unknowns with --for');
    }
    return writeSolutions(format, ring, found);
  });
}
