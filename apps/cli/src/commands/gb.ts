import { outputFormats } from '@modlift/formats';
import type { Command } from 'commander';
import { lazyGroebner } from 'modlift/internal';
import { setJob } from '../job';
import { addSystemArgument, addSystemOptions, type Flags } from '../options';
import { basisChunks } from '../writer';

export function configure(command: Command): void {
  addSystemOptions(addSystemArgument(command), outputFormats);
  setJob(command, async ({ read, run }, flags: Flags, input: string[]) => {
    const system = await read(input);
    const { basis, ...facts } = await lazyGroebner(system, run);
    return basisChunks(flags, system.ring, basis, facts);
  });
}
