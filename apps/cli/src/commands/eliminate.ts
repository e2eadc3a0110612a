import { outputFormats, writeBasis } from '@modlift/formats';
import { eliminate } from '@modlift/ideal';
import type { Command } from 'commander';
import { printEach } from 'modlift/groebner';
import { certaintyOf, variableNames } from 'modlift/ideals';
import { runJob } from '../job';
import { addSystemOptions, type Flags } from '../options';

export function configure(command: Command): void {
  command.argument('<file>', 'the system, or - for stdin');
  command.argument('<variables...>', 'those to eliminate, between commas or spaces');
  addSystemOptions(command, outputFormats);
  command.action((file: string, variables: string[], flags: Flags) =>
    runJob(flags, async ({ read, run }) => {
      const { ring, polynomials } = await read(file);
      // A format that cannot express the ring is refused before the work, not after it.
      writeBasis(flags.format, ring, []);
      const found = await eliminate(ring, polynomials, variableNames(variables), run);
      return writeBasis(flags.format, found.ring, printEach(found), certaintyOf(found));
    }),
  );
}
