import { jacobianIdeal, singularLocus } from '@modlift/curves';
import { outputFormats, writeBasis } from '@modlift/formats';
import type { Command } from 'commander';
import { formatEach } from 'modlift/groebner';
import { certaintyOf } from 'modlift/ideals';
import { runJob } from '../job';
import { addSystemOptions, type Flags } from '../options';

export function configure(command: Command): void {
  command.argument('<file>', 'an affine or projective curve, or - for stdin');
  addSystemOptions(command, outputFormats)
    .optionsGroup('Singular locus:')
    .option('--jacobian', 'the Jacobian ideal itself, in place of its radical');
  command.action((file: string, flags: Flags & { readonly jacobian?: boolean }) =>
    runJob(flags, async ({ read, run }) => {
      const { ring, polynomials } = await read(file);
      // A format that cannot express the ring is refused before the work, not after it.
      writeBasis(flags.format, ring, []);
      if (flags.jacobian) {
        const found = await jacobianIdeal(ring, polynomials, run);
        return writeBasis(flags.format, ring, formatEach(found), certaintyOf(found));
      }
      const found = await singularLocus(ring, polynomials, run);
      const facts = { count: found.count, projective: found.projective, ...certaintyOf(found) };
      return writeBasis(flags.format, ring, formatEach(found), facts);
    }),
  );
}
