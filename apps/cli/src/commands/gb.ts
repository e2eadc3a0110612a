import { outputFormats } from '@modlift/formats';
import type { Command } from 'commander';
import { lazyGroebner } from 'modlift/internal';
import { setJob } from '../job';
import { addSystemOptions, type Flags } from '../options';
import { basisChunks } from '../writer';

export function configure(command: Command): void {
  addSystemOptions(command.argument('<file>', 'the system, or - for stdin'), outputFormats);
  setJob(command, async ({ read, run }, flags: Flags, file: string) => {
    const system = await read(file);
    const { basis, ...facts } = await lazyGroebner(system, run);
    return basisChunks(flags, system.ring, basis, facts);
  });
}
