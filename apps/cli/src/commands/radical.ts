import { outputFormats, writeBasis } from '@modlift/formats';
import { radical } from '@modlift/primdec';
import type { Command } from 'commander';
import { printEach } from 'modlift/groebner';
import { certaintyOf } from 'modlift/ideals';
import { runJob } from '../job';
import { addSystemOptions, type Flags } from '../options';

export function configure(command: Command): void {
  addSystemOptions(command.argument('<file>', 'the system, or - for stdin'), outputFormats);
  command.action((file: string, flags: Flags) =>
    runJob(flags, async ({ read, run }) => {
      const { ring, polynomials } = await read(file);
      // A format that cannot express the ring is refused before the work, not after it.
      writeBasis(flags.format, ring, []);
      const basis = await radical(ring, polynomials, run);
      return writeBasis(flags.format, ring, printEach(basis), certaintyOf(basis));
    }),
  );
}
