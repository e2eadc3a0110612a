import { outputFormats } from '@modlift/formats';
import { radical } from '@modlift/primdec';
import type { Command } from 'commander';
import { certaintyOf } from 'modlift/internal';
import { setJob } from '../job';
import { addSystemOptions, type Flags } from '../options';
import { basisChunks } from '../writer';

export function configure(command: Command): void {
  addSystemOptions(command.argument('<file>', 'the system, or - for stdin'), outputFormats);
  setJob(command, async ({ read, run }, flags: Flags, file: string) => {
    const { ring, polynomials } = await read(file);
    const basis = await radical(ring, polynomials, run);
    return basisChunks(flags, ring, basis, certaintyOf(basis));
  });
}
