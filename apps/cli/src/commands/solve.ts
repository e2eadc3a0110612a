import { solve } from '@modlift/solve';
import type { Command } from 'commander';
import { solutionFormats, writeSolutions } from 'modlift/internal';
import { setJob } from '../job';
import { addDegreeOption, addSystemOptions, degreeLimit, type Flags, numberOption } from '../options';

export function configure(command: Command): void {
  command
    .argument('<file>', 'the system, or - for stdin')
    .optionsGroup('Solutions:')
    .option('--complex', 'list the solutions that are not real as well')
    .option('--digits <n>', 'significant digits (default: 15)', numberOption('--digits', 'a whole number'));
  addDegreeOption(addSystemOptions(command, solutionFormats));
  setJob(command, async ({ read, run }, flags: Flags & { complex?: boolean; digits?: number }, file: string) => {
    const { format, complex, digits } = flags;
    const { ring, polynomials, denominators } = await read(file, { denominators: true });
    const found = await solve(ring, polynomials, { ...run, ...degreeLimit(flags), complex, digits, denominators });
    return writeSolutions(format, ring, found);
  });
}
