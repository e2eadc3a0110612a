import { hilbert } from '@modlift/ideal';
import type { Command } from 'commander';
import { hilbertFormats, writeHilbert } from 'modlift/internal';
import { setJob } from '../job';
import { addSystemArgument, addSystemOptions, type Flags, numberOption } from '../options';

export function configure(command: Command): void {
  const weight = numberOption('--weights', 'positive integers between commas');
  addSystemArgument(command)
    .optionsGroup('Series:')
    .option('--weights <w,…>', 'the degree of each variable (default: all 1)', (text) => text.split(',').map(weight));
  addSystemOptions(command, hilbertFormats);
  setJob(command, async ({ read, run }, flags: Flags & { readonly weights?: number[] }, input: string[]) => {
    const { ring, polynomials } = await read(input);
    return writeHilbert(flags.format, ring, await hilbert(ring, polynomials, run, flags.weights));
  });
}
