// The parser takes `-x+1=0` for an option, and `-omega+1` for the output file `mega+1`. So such arguments are marked.
import type { Command } from 'commander';
import { looksLikePath } from './looks';

/** No argument of a process can hold this character. */
const MARK = '\0';

function isEquation(argument: string, command: Command): boolean {
  if (!/^-[^-]/.test(argument) || /^-\p{L}[\p{L}\d_]*$/u.test(argument)) return false;
  // An option that lacks a hyphen, such as -char=7 or -first-primes.
  const [name] = argument.split('=');
  if (command.options.some(({ long }) => long === `-${name}`)) return false;
  return !argument.startsWith('-o') || (/^-o(?!=).*[=^*+]/.test(argument) && !looksLikePath(argument.slice(2)));
}

/** The arguments of a command, with a mark before each equation that begins with a minus sign. */
export function markEquations(args: readonly string[], command: Command): string[] {
  const valued = command.options.flatMap(({ required, long, short }) => (required ? [long, short] : []));
  const marked = [...args];
  for (let index = 0; index < args.length && args[index] !== '--'; index++) {
    if (valued.includes(args[index])) index++;
    else if (isEquation(args[index], command)) marked[index] = MARK + args[index];
  }
  return marked;
}

/** An argument, or a list of them, as it was typed. */
export function unmark(argument: unknown): unknown {
  if (Array.isArray(argument)) return argument.map(unmark);
  return typeof argument === 'string' ? argument.replace(MARK, '') : argument;
}
