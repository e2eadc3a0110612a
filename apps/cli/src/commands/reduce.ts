import { outputFormats, writeBasis, writeJson } from '@modlift/formats';
import { normalForms } from '@modlift/ideal';
import type { Command } from 'commander';
import { certaintyOf } from 'modlift/internal';
import { setJob } from '../job';
import { addSystemOptions, type Flags, oneArgument } from '../options';
import { writeOptions } from '../writer';

export function configure(command: Command): void {
  command.argument('<system>', oneArgument('generators of the ideal'));
  command.argument('<polynomials>', 'the polynomials to reduce, likewise');
  addSystemOptions(command, outputFormats);
  command
    .optionsGroup('Normal forms:')
    .option('--radical', 'reduce modulo the radical: 0 for what vanishes at all solutions');
  setJob(
    command,
    async ({ read, readInto, run }, flags: Flags & { radical?: true }, file: string, dividendFile: string) => {
      const system = await read(file, { hasMoreInput: true });
      const { ring, polynomials } = system;
      const dividends = await readInto(system, dividendFile);
      const radical = flags.radical && (await (await import('@modlift/decompose')).radical(ring, polynomials, run));
      const found = await normalForms(ring, radical ? radical.polynomials() : polynomials, dividends.polynomials, run);
      const remainders = found.remainders.map((f) => ring.format(f));
      if (flags.format !== 'json') {
        return writeBasis(flags.format, ring, remainders, certaintyOf(found), writeOptions(flags));
      }
      const members = found.remainders.map((f) => f.length === 0);
      return writeJson(ring, { ...certaintyOf(found), members, remainders: remainders.values() });
    },
  );
}
