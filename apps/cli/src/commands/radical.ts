import { radical } from '@modlift/decompose';
import { outputFormats } from '@modlift/formats';
import type { Command } from 'commander';
import { certaintyOf } from 'modlift/internal';
import { keepPrimes } from '../found-primes';
import { setJob } from '../job';
import { addSystemOptions, type Flags } from '../options';
import { basisChunks } from '../writer';

export function configure(command: Command): void {
  addSystemOptions(command.argument('<file>', 'the system, or - for stdin'), outputFormats);
  setJob(command, async (job, flags: Flags, file: string) => {
    const { ring, polynomials } = await job.read(file);
    const basis = await radical(ring, polynomials, { ...job.run, onPrime: keepPrimes(job) });
    return basisChunks(flags, ring, basis, certaintyOf(basis));
  });
}
