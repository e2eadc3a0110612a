import type { ReadOptions } from '@modlift/formats';
import type { RunOptions } from '@modlift/modular';
import { InputError } from '@modlift/polynomial';
import { optionMeantBy } from './spelling';

/** The options of every function: the ring, for input that does not declare it, and how to run. */
export interface Options extends Omit<ReadOptions, 'denominators'>, RunOptions {
  /** By default, one for each core, within a container's CPU quota. */
  readonly threads?: number;
  /** In Node, a folder in which images are stored as they finish, and from which the same call resumes. */
  readonly checkpoint?: string;
  /** In Node, the URL of a Redis server whose workers compute the primes. `@modlift/cluster` must be installed. */
  readonly redis?: string;
  /** Gives the workers of `redis` the tests, the lifting and the proofs too. The answer then rests on them. */
  readonly trustWorkers?: boolean;
  /** Told of faults of the checkpoint, the threads or the cluster that the run survives. By default `process.emitWarning`. */
  readonly onWarning?: (message: string) => void;
}

/** The options of one call, with how to read its input. */
export type Checked<Given extends Options> = Given & ReadOptions & { readonly warnings: readonly string[] };

const ringOptions = [
  'variables',
  'parameters',
  'unknowns',
  'characteristic',
  'order',
  'minimalPolynomial',
  'imaginary',
  'encoding',
];

const runOptions =
  'seed firstPrimes executor store signal onProgress onWarning threads checkpoint redis trustWorkers'.split(' ');

/** The options that leave the answer as it is. */
const harmless = [...runOptions, 'method', 'maxDegree'];

/** A `Run` may stand for the options, and has these as well. */
const partsOfRun = ['ledger', 'statistics', 'random'];

const examples: Readonly<Record<string, string>> = {
  order: "'lex'",
  characteristic: '7',
  variables: "['x', 'y']",
  parameters: "['a', 'b']",
  unknowns: "['x', 'y']",
  minimalPolynomial: "'a^2+1'",
  imaginary: "'I'",
  encoding: "'windows-1253'",
  digits: '30',
  maxSolutions: '5000',
  degree: '3',
  weights: '[1, 2]',
};

/** Whether a misspelled option asks only for what the call does anyway. */
function asksForDefault(key: string, value: unknown): boolean {
  if (/^real/i.test(key)) return value === true;
  return !value || (typeof value === 'string' && /^(?:0|QQ?|rationals?|grevlex|degrevlex|dp)$/i.test(value));
}

/** The warning for a key that is no option. @throws InputError if the caller expects it to change the answer. */
function judgeKey(key: string, options: Readonly<Record<string, unknown>>, known: readonly string[]): string {
  const name = JSON.stringify(key.slice(0, 40));
  const isDefault = asksForDefault(key, options[key]) || (Array.isArray(options[key]) && options[key].length === 0);
  const meant = optionMeantBy(key, known);
  if (meant === undefined) return `this function has no option ${name}, which is ignored`;
  const isSettled = options[meant] !== undefined || (meant === 'unknowns' && options.variables !== undefined);
  if (harmless.includes(meant) || isDefault || isSettled) {
    return `there is no option ${name}, which is ignored: did you mean ${meant}?`;
  }
  throw new InputError(
    'option',
    `there is no option ${name}: write ${meant}, as in { ${meant}: ${examples[meant] ?? true} }`,
  );
}

/** What the caller probably meant by a value that stands where the options belong, or after them. */
function adviceFor(value: unknown, own: readonly string[]): string {
  if (typeof value === 'number' || typeof value === 'bigint') {
    return own.includes('digits') ? 'write { digits: 30 }' : 'write { characteristic: 7 } for a prime field';
  }
  const items: unknown[] = [value].flat();
  if (own.includes('weights') && items.every((item) => typeof item === 'number')) return 'write { weights: [1, 2] }';
  if (!items.every((item) => typeof item === 'string')) return 'give all options in one object';
  if (/^(?:\w*lex|[dDlr][ps])$/.test(`${value}`)) return `write { order: '${value}' }`;
  const together = 'give all equations of a system in one array';
  const areNames = /^[\p{L}\p{N}_,\s]*$/u.test(items.join());
  return areNames
    ? `write { variables: ['x', 'y'] } for the unknowns, or { unknowns: ['x'] } if other names are parameters, and ${together}`
    : together;
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' ? 'another object' : `a ${typeof value}`;
}

/**
 * Checks what a JavaScript caller gave as the options of a function, and the `rest` of its arguments. `own` lists the
 * options that the function has beside those of all.
 * @throws InputError for whatever would be ignored, and so give another answer than the caller expects.
 */
export function checkOptions<Given extends Options>(
  given: Given,
  rest: readonly unknown[],
  own: readonly (keyof Given & string)[] = [],
): Checked<Given> {
  // `systems.map(solve)` passes an index and the list.
  const isCallback = typeof given === 'number' && rest.length === 1 && Array.isArray(rest[0]);
  const options = ((!isCallback && given) || {}) as Record<string, unknown>;
  if (typeof options !== 'object' || (Symbol.iterator in options && options.length !== 0)) {
    throw new InputError(
      'option',
      `expected an object of options, got ${describe(options)}: ${adviceFor(options, own)}`,
    );
  }
  const surplus = isCallback ? undefined : rest.find((value) => value !== undefined && value !== null);
  if (surplus !== undefined) {
    throw new InputError(
      'option',
      `expected no argument after the options, got ${describe(surplus)}: ${adviceFor(surplus, own)}`,
    );
  }
  for (const key of ['prove', 'complex', 'families', 'local', 'minimal', 'trustWorkers']) {
    if (typeof options[key] === 'string' && /^(?:false|no|off|0)$/i.test(options[key])) {
      throw new InputError('option', `expected true or false for ${key}, got the string '${options[key]}'`);
    }
  }
  const known = [...ringOptions, 'prove', ...own, ...runOptions];
  const warnings = Object.keys(options)
    .filter((key) => options[key] !== undefined && !known.includes(key) && !partsOfRun.includes(key))
    .map((key) => judgeKey(key, options, known));
  return { ...(options as Given), denominators: false, warnings };
}
