import { outputFormats } from '@modlift/formats';
import { eliminate } from '@modlift/ideal';
import { InputError } from '@modlift/polynomial';
import type { Command } from 'commander';
import { certaintyOf, variableNames } from 'modlift/internal';
import { countSystemArguments } from '../arguments/equations';
import { setJob } from '../job';
import { addSystemOptions, type Flags } from '../options';
import { basisChunks } from '../writer';

export function configure(command: Command): void {
  command.argument('<input>', "a file, - for stdin, or equations such as 'x=t^2' 'y=t^3'");
  command.argument('<variables...>', 'those to eliminate, between commas or spaces');
  addSystemOptions(command, outputFormats);
  setJob(command, async ({ read, run }, flags: Flags, first: string, rest: string[]) => {
    const args = [first, ...rest];
    const variables = args.splice(countSystemArguments(args));
    const { ring, polynomials } = await read(args);
    if (variables.length === 0)
      throw new InputError('option', 'expected the variables to eliminate after the equations');
    const found = await eliminate(ring, polynomials, variableNames(variables), run);
    return basisChunks(flags, found.ring, found, certaintyOf(found));
  });
}
