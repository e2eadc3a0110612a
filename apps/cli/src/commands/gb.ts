import { outputFormats, writeBasis } from '@modlift/formats';
import type { Command } from 'commander';
import { lazyGroebner, printEach } from 'modlift/groebner';
import { runJob } from '../job';
import { addSystemOptions, type Flags } from '../options';

export function configure(command: Command): void {
  addSystemOptions(command.argument('<file>', 'the system, or - for stdin'), outputFormats);
  command.action((file: string, flags: Flags) =>
    runJob(flags, async ({ read, run }) => {
      const system = await read(file);
      // A format that cannot express the ring is refused before the work, not after it.
      writeBasis(flags.format, system.ring, []);
      const { basis, ...facts } = await lazyGroebner(system, run);
      return writeBasis(flags.format, system.ring, printEach(basis), facts);
    }),
  );
}
