import { jacobianIdeal, singularLocus } from '@modlift/curves';
import { outputFormats } from '@modlift/formats';
import type { Command } from 'commander';
import { certaintyOf } from 'modlift/internal';
import { setJob } from '../job';
import { addCurveOptions, addSystemArgument, type Flags } from '../options';
import { basisChunks } from '../writer';

export function configure(command: Command): void {
  addSystemArgument(command, 'equations of an affine or projective curve');
  addCurveOptions(command, outputFormats)
    .optionsGroup('Singular locus:')
    .option('--jacobian', 'the Jacobian ideal itself, in place of its radical');
  setJob(command, async ({ read, run }, flags: Flags & { readonly jacobian?: boolean }, input: string[]) => {
    const { ring, polynomials } = await read(input, { refusesNumberFields: true });
    if (flags.jacobian) {
      const found = await jacobianIdeal(ring, polynomials, run);
      return basisChunks(flags, ring, found, certaintyOf(found));
    }
    const found = await singularLocus(ring, polynomials, run);
    const facts = { count: found.count, projective: found.projective, ...certaintyOf(found) };
    return basisChunks(flags, ring, found, facts);
  });
}
