import { outputFormats, writeBasis, writeJson } from '@modlift/formats';
import { normalForms } from '@modlift/ideal';
import type { Command } from 'commander';
import { certaintyOf } from 'modlift/internal';
import { setJob } from '../job';
import { addSystemOptions, type Flags } from '../options';
import { writeOptions } from '../writer';

export function configure(command: Command): void {
  command.argument('<system>', 'a file with generators of the ideal, or - for stdin');
  command.argument('<polynomials>', 'a file with the polynomials to reduce, or - for stdin');
  addSystemOptions(command, outputFormats);
  command.option('--radical', 'reduce modulo the radical: 0 for what vanishes at all solutions');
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
