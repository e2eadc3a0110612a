import { formatRational, type Lift, liftErrorTolerant } from '@modlift/number-theory';
import { InputError } from '@modlift/polynomial';
import type { Command } from 'commander';
import { addOutputOptions, type OutputFlags } from '../options';
import { openOutput } from '../output';

export function configure(command: Command): void {
  command.argument('<residue>', 'an integer').argument('<modulus>', 'a positive integer, usually a product of primes');
  addOutputOptions(command, ['text', 'json']);
  command.action(async (residue: string, modulus: string, flags: OutputFlags) => {
    const lift = liftErrorTolerant(
      readInteger(residue, /^[-+]?\d+$/, 'an integer as the residue'),
      readInteger(modulus, /^\+?0*[1-9]\d*$/, 'a positive integer as the modulus'),
    );
    await openOutput(flags.output).write([`${flags.format === 'json' ? toJson(lift) : toText(lift)}\n`]);
  });
}

function readInteger(text: string, pattern: RegExp, description: string): bigint {
  const digits = text.trim().replace('−', '-');
  if (pattern.test(digits)) return BigInt(digits);
  throw new InputError('option', `expected ${description}, got ${JSON.stringify(text.slice(0, 40))}`);
}

function toJson(lift: Lift | undefined): string {
  const value = lift ? formatRational(lift.value) : null;
  return JSON.stringify({ formatVersion: 1, value, badFactor: lift ? `${lift.badFactor}` : null }, null, 2);
}

function toText(lift: Lift | undefined): string {
  if (!lift) return 'no fraction is small enough for this modulus';
  return formatRational(lift.value) + (lift.badFactor === 1n ? '' : `\nbad factor: ${lift.badFactor}`);
}
