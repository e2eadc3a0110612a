import { InputError, inputLimits } from '@modlift/polynomial';
import { shorten } from '@modlift/polynomial/internal';
import { formatVersion } from '../write/json';
import { parseCharacteristic } from './characteristic';
import { parseExtension } from './field';
import { blame, within } from './located';
import { readPlain } from './plain/plain';
import type { Declaration } from './ring';
import { checkEquationCount, checkSize, checkTermCount } from './size';
import type { Range, Request, System } from './system';
import { parseVariables } from './variables';

const isStrings = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

/** Reads a list of strings, each with one equation or more. Faults are placed as if each began a line. */
export function readStrings(
  strings: readonly string[],
  request: Request,
  declaration: Declaration = {},
): Promise<System> {
  let offset = 0;
  const entries = strings.map(({ length }) => {
    offset += length + 1;
    return { start: offset - length - 1, end: offset - 1 };
  });
  const text = strings.join('\n');
  checkTermCount(text);
  return readPlain(text, entries, request, declaration);
}

/** Reads our own JSON output, an object like it with `equations` for `basis`, or an array of strings. */
export function readJson(text: string, request: Request): Promise<System> {
  checkValueCount(text);
  const data = parse(text);
  const record = (Array.isArray(data) ? { equations: data } : data) as Record<string, unknown>;
  const key = <V>(name: string, description: string, fits: (value: unknown) => value is V): V | undefined => {
    const value = record[name] ?? undefined;
    if (value === undefined || fits(value)) return value;
    throw InputError.at('syntax', `expected "${name}" to be ${description}`, text, placeOf(name));
  };
  const placeOf = (name: string): number => Math.max(text.indexOf(`"${name}"`), 0);
  // JSON.parse rounds large integers, so their digits come from the text.
  const digitsOf = (name: string): string | undefined => new RegExp(`"${name}"\\s*:\\s*(\\d+)\\s*[,}]`).exec(text)?.[1];
  const isNumber = (value: unknown): value is number => typeof value === 'number';
  const isString = (value: unknown): value is string => typeof value === 'string';
  const isInteger = (value: unknown): value is number | string =>
    isNumber(value) || (isString(value) && /^\d+$/.test(value));

  const version = key('formatVersion', 'a number', isNumber);
  if (version !== undefined && version !== formatVersion) {
    const got = shorten(digitsOf('formatVersion') ?? `${version}`);
    const reason = `expected format version ${formatVersion}, got ${got}: a newer modlift may read this file`;
    throw InputError.at('unsupported', reason, text, placeOf('formatVersion'));
  }
  // Our own output may gain keys. In a file that someone typed, an unknown key may be a misspelled part of the ring.
  const stray = version === undefined ? Object.keys(record).find((name) => !knownKeys.includes(name)) : undefined;
  if (stray !== undefined) {
    const reason = `unknown key ${JSON.stringify(shorten(stray))}: expected ${knownKeys.slice(0, 6).join(', ')}`;
    throw InputError.at('syntax', reason, text, placeOf(stray));
  }
  const lists = ['basis', 'equations'].map((name) => key(name, 'an array of strings', isStrings));
  const [strings, other] = lists.filter((list) => list !== undefined);
  if (!strings || other) throw InputError.at('syntax', 'expected one of the keys "basis" and "equations"', text, 0);
  checkEquationCount(strings.length);
  const variables = key('variables', 'an array of strings', isStrings);
  const parameters = key('parameters', 'an array of strings', isStrings);
  const minimal = key('minimalPolynomial', 'a string', isString);
  const characteristic = key('characteristic', 'a number, or a string of digits', isInteger);
  const isRounded = isNumber(characteristic) && characteristic > Number.MAX_SAFE_INTEGER;
  const digits = isRounded ? (digitsOf('characteristic') ?? characteristic) : characteristic;
  const declaration = {
    variables: variables && within('"variables"', () => parseVariables(variables)),
    parameters: parameters && within('"parameters"', () => parseVariables(parameters)),
    characteristic: isString(digits) ? parseCharacteristic(digits) : digits,
    order: key('order', 'a string', isString),
    extension: minimal === undefined ? undefined : parseExtension(minimal),
  };
  const entries = findStrings(text, strings, placeOf(lists[0] ? 'basis' : 'equations'));
  if (!entries) {
    checkSize(text.length, inputLimits.markupBytes, 'for JSON with escapes in its equations, the input');
    return readStrings(strings, request, declaration).catch((error) => blame('the list of polynomials', error));
  }
  const at = { variables: placeOf('variables'), characteristic: placeOf('characteristic'), order: placeOf('order') };
  return readPlain(text, entries, request, { ...declaration, at });
}

const knownKeys = [
  ...['equations', 'variables', 'parameters', 'characteristic', 'order', 'minimalPolynomial'],
  ...['basis', 'leadingMonomials', 'dimension', 'degree', 'certainty', 'formatVersion'],
];

/** Refuses what would fill the heap within JSON.parse. Our own output has two strings for each polynomial. */
function checkValueCount(text: string): void {
  let count = 0;
  let inString = false;
  for (let offset = 0; offset < text.length; offset++) {
    const character = text[offset];
    if (character === '"') inString = !inString;
    else if (character === '\\') offset++;
    else if (!inString && (character === ',' || character === '[' || character === '{'))
      checkEquationCount(++count / 3);
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const offset = Number(/position (\d+)/.exec(message)?.[1] ?? (/end of/.test(message) ? text.length : 0));
    const cause = message.replace(/ in JSON.*|, (?:\.\.\.)?".*/s, '').replace(/\p{C}/gu, ' ');
    throw InputError.at('syntax', `malformed JSON: ${cause}`, text, Math.min(offset, text.length));
  }
}

/** Where the strings stand in the text, so that faults are shown in place. Undefined if one has an escape. */
function findStrings(text: string, strings: readonly string[], from: number): Range[] | undefined {
  const ranges: Range[] = [];
  let offset = text.indexOf('[', from);
  for (const string of strings) {
    const start = text.indexOf('"', offset) + 1;
    const end = start + string.length;
    if (text[end] !== '"' || text.slice(start, end) !== string) return undefined;
    ranges.push({ start, end });
    offset = end + 1;
  }
  return ranges;
}
