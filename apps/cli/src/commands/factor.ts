import { writeBasis, writeJson } from '@modlift/formats';
import type { Command } from 'commander';
import { factorSystem } from 'modlift/internal';
import { setJob } from '../job';
import { addDegreeOption, addSystemArgument, addSystemOptions, degreeLimit, type Flags, hideOptions } from '../options';

export function configure(command: Command): void {
  addSystemArgument(command, "one polynomial such as 'x^4-1'");
  addDegreeOption(addSystemOptions(command, ['text', 'json', 'latex']));
  // Factors are always proved.
  hideOptions(command, '--prove');
  setJob(command, async ({ read, run }, flags: Flags, input: string[]) => {
    const system = await read(input);
    const { content, factors, certainty } = await factorSystem(system, run, degreeLimit(flags));
    if (flags.format === 'json') return writeJson(system.ring, { certainty, content, factors });
    // The product of the lines is the polynomial.
    const lines = factors.map(({ factor, multiplicity }) => {
      if (multiplicity === 1) return factor;
      return `${system.ring.variables.includes(factor) ? factor : `(${factor})`}^${multiplicity}`;
    });
    if (content !== '1' || lines.length === 0) lines.unshift(content);
    return writeBasis(flags.format, system.ring, lines, { 'irreducible factors': factors.length, certainty });
  });
}
