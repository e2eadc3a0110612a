import { writeJson } from '@modlift/formats';
import type { Command } from 'commander';
import { verifySystems } from 'modlift/internal';
import { setJob } from '../job';
import { addSystemOptions, type Flags, hideOptions, oneArgument } from '../options';

/** The exit status after the report on a wrong basis. */
const WRONG_BASIS = 4;

export function configure(command: Command): void {
  command.argument('<system>', oneArgument('generators of the ideal'));
  command.argument('<basis>', 'a basis as modlift, Singular or msolve writes it, likewise');
  // The verdict is always proved.
  hideOptions(addSystemOptions(command, ['text', 'json']), '--prove');
  setJob(command, async ({ read, readInto, run }, flags: Flags, file: string, basisFile: string) => {
    const system = await read(file, { hasMoreInput: true });
    const claimed = await readInto(system, basisFile);
    const { ring, ...verdict } = await verifySystems(system, claimed, flags.order !== undefined, run);
    if (!verdict.valid) process.exitCode = WRONG_BASIS;
    if (flags.format === 'json') return writeJson(ring, verdict);
    const noun = ring.ordering.kind === 'global' ? 'Gröbner basis' : 'standard basis';
    const claim = `a ${noun} of the system, for the order ${ring.ordering.name} on ${ring.variables.join(', ')}`;
    if (verdict.valid) return [`correct: it is ${claim}\n`];
    return [`wrong: it is not ${claim}\n`, ...verdict.faults.map(({ message }) => `- ${message}\n`)];
  });
}
