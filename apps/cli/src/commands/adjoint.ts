import { type AdjointChoices, adjoint, methods } from '@modlift/curves';
import { outputFormats, writeBasis } from '@modlift/formats';
import type { Command } from 'commander';
import { formatEach } from 'modlift/groebner';
import { certaintyOf } from 'modlift/ideals';
import { runJob } from '../job';
import { addSystemOptions, type Flags, numberOption } from '../options';

export function configure(command: Command): void {
  command.argument('<file>', 'a projective curve, or an affine one for its closure, or - for stdin');
  addSystemOptions(command, outputFormats)
    .optionsGroup('Adjoints:')
    .addOption(command.createOption('--method <method>', 'the algorithm').choices(methods).default('modLocIQ'))
    .option('--degree <m>', 'only the forms of this degree', numberOption('--degree', 'a whole number'));
  command.action((file: string, flags: Flags & AdjointChoices) =>
    runJob(flags, async ({ read, run }) => {
      const { ring, polynomials } = await read(file);
      // A format that cannot express the ring is refused before the work, not after it.
      writeBasis(flags.format, ring, []);
      const found = await adjoint(ring, polynomials, run, flags);
      const facts = { genus: found.genus, delta: found.delta, ...certaintyOf(found) };
      return writeBasis(flags.format, found.ring, formatEach(found), facts);
    }),
  );
}
