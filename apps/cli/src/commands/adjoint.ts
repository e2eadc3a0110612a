import { type AdjointChoices, adjoint, methods } from '@modlift/curves';
import { outputFormats } from '@modlift/formats';
import type { Command } from 'commander';
import { certaintyOf } from 'modlift/internal';
import { setJob } from '../job';
import { addCurveOptions, addSystemArgument, type Flags, numberOption } from '../options';
import { basisChunks } from '../writer';

export function configure(command: Command): void {
  addSystemArgument(command, 'equations of a projective curve, or of an affine one for its closure');
  addCurveOptions(command, outputFormats)
    .optionsGroup('Adjoints:')
    .addOption(command.createOption('--method <method>', 'the algorithm').choices(methods).default('modLocIQ'))
    .option('--degree <m>', 'only the forms of this degree', numberOption('--degree', 'a whole number'));
  setJob(command, async ({ read, run }, flags: Flags & AdjointChoices, input: string[]) => {
    const { ring, polynomials } = await read(input, { refusesNumberFields: true });
    const found = await adjoint(ring, polynomials, run, flags);
    const facts = { genus: found.genus, delta: found.delta, ...certaintyOf(found) };
    return basisChunks(flags, found.ring, found, facts);
  });
}
