import type { Command } from 'commander';
import {
  loadGenericSolving,
  solutionFormats,
  solveInField,
  solveInNumbers,
  writeFieldSolutions,
  writeSolutions,
} from 'modlift/internal';
import { setJob } from '../job';
import {
  addDegreeOption,
  addSystemArgument,
  addSystemOptions,
  degreeLimit,
  type Flags,
  numberOption,
} from '../options';

interface SolveFlags extends Flags {
  readonly complex?: boolean;
  readonly digits?: number;
  readonly families?: boolean;
  readonly maxSolutions?: number;
}

export function configure(command: Command): void {
  addSystemArgument(command)
    .optionsGroup('Solutions:')
    .option('--complex', 'list the solutions that are not real as well')
    .option('--families', 'describe infinitely many solutions in full, however long it takes')
    .option('--no-families', 'only tell that there are infinitely many')
    .option('--digits <n>', 'significant digits (default: 15)', numberOption('--digits', 'a whole number'))
    .option(
      '--max-solutions <n>',
      'over a finite field, the most to list in positive dimension (default: 1000)',
      numberOption('--max-solutions', 'a whole number'),
    );
  addDegreeOption(addSystemOptions(command, solutionFormats));
  setJob(command, async ({ read, run, warn }, flags: SolveFlags, input: string[]) => {
    const { format, complex, digits, families, maxSolutions } = flags;
    const system = await read(input, { denominators: true, translates: true });
    const { ring, polynomials, translation } = system;
    if (ring.field.parameters) {
      const { solveGenerically, writeGenericSolutions } = await loadGenericSolving();
      return writeGenericSolutions(
        format,
        ring,
        await solveGenerically(system, run, { ...degreeLimit(flags), families }),
      );
    }
    if (ring.field.characteristic > 0) {
      return writeFieldSolutions(
        format,
        ring,
        await solveInField(system, run, { ...degreeLimit(flags), families, maxSolutions }),
      );
    }
    const found = await solveInNumbers(system, run, { ...degreeLimit(flags), complex, digits, families });
    for (const remark of found.remarks) warn(remark);
    const takesParameters = !ring.field.generator && !translation;
    const hasSpareNames = found.count === null && ring.variables.length > Math.max(1, polynomials.length);
    // By custom the last letters of the alphabet are unknowns.
    if (takesParameters && hasSpareNames && !ring.variables.every((name) => /^[u-z]/i.test(name))) {
      warn('there are more names than equations: if some are parameters, list the unknowns with --for');
    }
    return writeSolutions(format, found);
  });
}
