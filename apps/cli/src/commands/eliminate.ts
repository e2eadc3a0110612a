import { outputFormats } from '@modlift/formats';
import { eliminate } from '@modlift/ideal';
import type { Command } from 'commander';
import { certaintyOf, variableNames } from 'modlift/internal';
import { setJob } from '../job';
import { addSystemOptions, type Flags } from '../options';
import { basisChunks } from '../writer';

export function configure(command: Command): void {
  command.argument('<file>', 'the system, or - for stdin');
  command.argument('<variables...>', 'those to eliminate, between commas or spaces');
  addSystemOptions(command, outputFormats);
  setJob(command, async ({ read, run }, flags: Flags, file: string, variables: string[]) => {
    const { ring, polynomials } = await read(file);
    const found = await eliminate(ring, polynomials, variableNames(variables), run);
    return basisChunks(flags, found.ring, found, certaintyOf(found));
  });
}
