import { radical } from '@modlift/decompose';
import { outputFormats } from '@modlift/formats';
import type { Command } from 'commander';
import { certaintyOf } from 'modlift/internal';
import { keepPrimes } from '../found-primes';
import { setJob } from '../job';
import { addSystemArgument, addSystemOptions, type Flags } from '../options';
import { basisChunks } from '../writer';

export function configure(command: Command): void {
  addSystemOptions(addSystemArgument(command), outputFormats);
  setJob(command, async (job, flags: Flags, input: string[]) => {
    const { ring, polynomials } = await job.read(input);
    const basis = await radical(ring, polynomials, { ...job.run, onPrime: keepPrimes(job) });
    return basisChunks(flags, ring, basis, certaintyOf(basis));
  });
}
