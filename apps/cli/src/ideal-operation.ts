import { outputFormats } from '@modlift/formats';
import type { intersect } from '@modlift/ideal';
import type { Command } from 'commander';
import { certaintyOf } from 'modlift/internal';
import { setJob } from './job';
import { addSystemOptions, type Flags } from './options';
import { basisChunks } from './writer';

/** What `intersect`, `quotient` and `saturate` have in common: each argument is an ideal, and so is the result. */
export function configureIdealOperation(command: Command, operate: typeof intersect<unknown>): void {
  addSystemOptions(command, outputFormats);
  setJob(command, async ({ readTogether, run }, flags: Flags, ...args: (string | string[])[]) => {
    const systems = await readTogether(args.flat());
    const [{ ring }] = systems;
    const basis = await operate(
      ring,
      systems.map(({ polynomials }) => polynomials),
      run,
    );
    return basisChunks(flags, ring, basis, certaintyOf(basis));
  });
}
