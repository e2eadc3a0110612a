import type { OutputFormat } from '@modlift/formats';
import { InputError } from '@modlift/polynomial';
import type { DegreeLimit } from '@modlift/primdec';
import type { Command } from 'commander';
import type { Options } from 'modlift';

export interface OutputFlags {
  readonly format: OutputFormat;
  readonly output?: string;
}

/** The options of a command that reads a system. */
export interface Flags extends OutputFlags {
  readonly order?: string;
  readonly vars?: string;
  readonly params?: string;
  readonly for?: string;
  readonly char?: string;
  readonly minpoly?: string;
  readonly imaginary?: string;
  readonly encoding?: string;
  readonly prove?: boolean;
  readonly threads?: number;
  readonly seed?: string;
  readonly firstPrimes?: number[];
  readonly stats?: boolean;
  readonly timeout?: number;
  readonly checkpoint?: string;
  readonly redis?: string;
  readonly trustWorkers?: boolean;
  readonly maxDegree?: number;
}

/** A parser for an option's value, which refuses what does not match the pattern. */
export function numberOption(flag: string, description: string, pattern = /^\d{1,15}$/): (text: string) => number {
  return (text) => {
    if (pattern.test(text.trim())) return Number(text);
    throw new InputError('option', `${flag} expects ${description}, got ${JSON.stringify(text.slice(0, 40))}`);
  };
}

/** An option that is given twice lists the names of both. */
function moreNames(text: string, earlier?: string): string {
  return earlier ? `${earlier},${text}` : text;
}

/** The argument of a command that takes one system. */
export function addSystemArgument(command: Command, what = "equations such as 'x^2=2' 'y=x+1'"): Command {
  return command.argument('<input...>', `a file, - for stdin, or ${what}`);
}

/** The help for an argument that holds a whole list of polynomials. */
export function oneArgument(what: string): string {
  return `${what}: a file, - for stdin, or a list such as 'x^2, x*y'`;
}

/** Keeps options out of the help that mean nothing to a command. They are still accepted, since scripts pass them. */
export function hideOptions(command: Command, ...flags: string[]): Command {
  for (const option of command.options) if (flags.includes(`${option.long}`)) option.hideHelp();
  return command;
}

/** The options of a command for curves, which computes over Q and finite fields only. */
export function addCurveOptions(command: Command, formats: readonly OutputFormat[]): Command {
  addSystemOptions(command, formats);
  for (const option of command.options.filter(({ long }) => long === '--minpoly')) {
    option.description = 'with --char, the minimal polynomial of a generator of GF(p^k), likewise';
  }
  return hideOptions(command, '--params', '--for', '--imaginary');
}

export function addOutputOptions(command: Command, formats: readonly OutputFormat[]): Command {
  return command
    .optionsGroup('Output:')
    .addOption(command.createOption('--format <format>', 'how the result is written').choices(formats).default('text'))
    .option('-o, --output <file>', 'write the result to a file, which is replaced only once the result is whole');
}

export function addThreadsOption(command: Command): Command {
  return command.option(
    '--threads <n>',
    'the number of threads (default: all cores)',
    numberOption('--threads', 'a whole number'),
  );
}

/** The options of `Flags`. Options that a command adds afterwards are listed under "Run". */
export function addSystemOptions(command: Command, formats: readonly OutputFormat[]): Command {
  const prime = numberOption('--first-primes', 'primes between commas');
  const seconds = numberOption('--timeout', 'a positive number of seconds', /^(?=[\d.]*[1-9])\d*\.?\d+(?:e[-+]?\d+)?$/);
  command
    .optionsGroup('Input:')
    .option('--order <order>', "the monomial ordering, in place of the file's: grevlex, lex, dp, (dp(2),lp(1)), …")
    .option('--vars <x,y,z>', 'the variables, largest first, for input that does not declare them')
    .option('--char <p>', 'the characteristic, likewise: 0, a prime such as 7, 2^255-19 or bn254, or 2^8 for GF(2^8)')
    .option('--minpoly <f>', 'the minimal polynomial of a generator of the field, such as a^2+1, likewise')
    .option('--imaginary <name>', 'the name that is the imaginary unit, such as I')
    .option('--params <a,b>', 'the names that are parameters, also if the file declares them as variables', moreNames)
    .option('--for <x,y>', 'the unknowns. Every other name is a parameter', moreNames)
    .option('--encoding <name>', 'the code page of a file that is not Unicode, such as windows-1253');
  addOutputOptions(command, formats).optionsGroup('Run:').option('--prove', 'go on until the result is proved');
  return addThreadsOption(command)
    .option('--seed <seed>', 'fix every random choice')
    .option('--first-primes <p,q,…>', 'draw these primes before any random one', (text) => text.split(',').map(prime))
    .option('--stats', 'show the seed, the primes and the time by stage on stderr')
    .option('--timeout <seconds>', 'give up after this time, with exit status 3', seconds)
    .option('--checkpoint <folder>', 'store the primes there as they finish, and resume from those that are stored')
    .option('--redis <url>', 'have the primes computed by each `modlift worker` of this Redis server')
    .option('--trust-workers', 'give the workers tests, lifting and proofs too, so that the answer rests on them');
}

export function addDegreeOption(command: Command): Command {
  const description = 'refuse an input of a higher degree (default: 20000)';
  return command.option('--max-degree <n>', description, numberOption('--max-degree', 'a whole number'));
}

export function degreeLimit({ maxDegree }: Flags): DegreeLimit {
  return { maxDegree, maxDegreeName: '--max-degree' };
}

const optionNames = {
  variables: '--vars',
  parameters: '--params',
  unknowns: '--for',
  characteristic: '--char',
  order: '--order',
  minimalPolynomial: '--minpoly',
  imaginary: '--imaginary',
  encoding: '--encoding',
};

/** The flags under the names that the libraries use. */
export function libraryOptions(flags: Flags): Options {
  const { order, imaginary, encoding, prove, threads, seed, firstPrimes, checkpoint, redis, trustWorkers } = flags;
  const ring = { variables: flags.vars, characteristic: flags.char, minimalPolynomial: flags.minpoly, order };
  const roles = { parameters: flags.params, unknowns: flags.for };
  return {
    ...ring,
    ...roles,
    imaginary,
    encoding,
    optionNames,
    prove,
    threads,
    seed,
    firstPrimes,
    checkpoint,
    redis,
    trustWorkers,
  };
}
