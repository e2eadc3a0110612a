import { InputError, inputLimits, type Polynomial, type PolynomialRing, Scanner } from '@modlift/polynomial';
import { adviceOnParameters, adviceOnTranslation, optionName } from './advice';
import { decode } from './decode';
import { withImaginary } from './imaginary';
import { readJson, readStrings } from './json';
import { readMsolve } from './msolve';
import { readPasted } from './pasted/pasted';
import { readPlain } from './plain/plain';
import { beyondPolynomials, passesForName } from './plain/words';
import { checkEquationCount, checkSize, checkTermCount } from './size';
import type { ReadOptions, Request, System } from './system';

/** The text or the bytes of a file in any input format, or a list of equations. */
export type Input = string | Uint8Array | readonly string[];

/**
 * Reads a system and its ring. The format is told from the content.
 * @throws InputError with the place and the cause, if the input is malformed, ambiguous or past a limit.
 */
export function readSystem(input: Input, options: ReadOptions = {}): Promise<System> {
  return read(input, { ...options, ring: undefined });
}

/**
 * Reads polynomials into a ring that is already known, such as a basis that another program printed for a system.
 * @throws InputError as `readSystem` does, and if the input declares another field or other variables.
 */
export function readPolynomials<T>(
  ring: PolynomialRing<T>,
  input: Input,
  options: Pick<ReadOptions, 'denominators' | 'encoding'> = {},
): Promise<System<T>> {
  const { denominators, encoding, optionNames, refusesNumberFields }: ReadOptions = options;
  return read(input, { ring, denominators, encoding, optionNames, refusesNumberFields }) as Promise<System<T>>;
}

/**
 * Reads one polynomial and its ring.
 * @throws InputError as `readSystem` does, and if the input has more polynomials or none.
 */
export async function readPolynomial(
  input: Input,
  options: Omit<ReadOptions, 'denominators'> = {},
): Promise<{ ring: PolynomialRing<unknown>; polynomial: Polynomial<unknown>; warnings: string[] }> {
  const { ring, polynomials, warnings } = await readSystem(input, { ...options, denominators: false });
  if (polynomials.length !== 1) throw new InputError('count', `expected one polynomial, got ${polynomials.length}`);
  return { ring, polynomial: polynomials[0], warnings };
}

async function read(input: Input, request: Request): Promise<System> {
  let text: string | undefined;
  try {
    if (typeof input === 'string' || ArrayBuffer.isView(input)) text = decode(input, request.encoding);
    const system = await readAsNeeded(text ?? (input as readonly string[]), withImaginary(request));
    checkEquationCount(system.polynomials.length);
    return system;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const advice =
      adviceOnParameters(error, request, () => text !== undefined && isScript(text)) ??
      adviceOnTranslation(error, request);
    if (advice) throw new InputError(error.code, `${error.reason}. ${advice}`, error);
    // A fault of the encoding that has a place is a stray byte, which another code page may explain.
    const isStrayByte = error.code === 'encoding' && error.line !== undefined;
    if (!isStrayByte || !ArrayBuffer.isView(input)) throw error;
    throw new InputError(error.code, `${error.reason}, or give ${optionName(request, 'encoding')}`, error);
  }
}

/** What is read as polynomials keeps that meaning, and does not pay for loading the translation. */
async function readAsNeeded(input: string | readonly string[], request: Request): Promise<System> {
  const readAs = (chosen: Request): Promise<System> =>
    typeof input === 'string' ? readText(input, chosen) : readList(input, chosen);
  if (!request.translates) return readAs(request);
  const shows = (mark: RegExp): boolean => [input].flat().some((text) => typeof text === 'string' && mark.test(text));
  try {
    if (!request.imaginary && !shows(passesForName)) return await readAs(request);
  } catch (error) {
    if (!(error instanceof InputError) || error.code === 'limit') throw error;
    if (error.code !== 'not-polynomial' && !shows(beyondPolynomials)) throw error;
  }
  return readAs({ ...request, isTranslating: true });
}

async function readText(text: string, request: Request): Promise<System> {
  checkTermCount(text);
  if (/^\s*<(?:[?!]|[A-Za-z]\w*(?:\s+\w+\s*=\s*["']|\s*>\s*<))/.test(text)) {
    return (await import('./symbolic-data')).readSymbolicData(text, request);
  }
  if (/^\s*[[{]\s*"/.test(text)) return readJson(text, request);
  if (isScript(text)) {
    const system = await (await import('./singular/script')).readScript(text, request);
    return request.isTranslating ? (await import('./translate/equations')).withUnit(system, request) : system;
  }
  const whole = [{ start: 0, end: text.length }];
  const mayBeListing = request.ring !== undefined || text.includes('[1]=');
  return (
    (await readPasted(text, request)) ??
    (mayBeListing ? await (await import('./singular/listing')).readListing(text, request) : undefined) ??
    readMsolve(text, request) ??
    readPlain(text, whole, request)
  );
}

async function readList(input: readonly string[], request: Request): Promise<System> {
  if (!Array.isArray(input) || input.some((entry) => typeof entry !== 'string')) {
    throw new InputError('syntax', 'expected a string, bytes, or an array of strings');
  }
  checkEquationCount(input.length);
  const size = input.reduce((sum, entry) => sum + entry.length + 1, 0);
  checkSize(size);
  const pasted = size <= inputLimits.pastedBytes ? await readPasted(input.join(';\n'), request) : undefined;
  return pasted ?? readStrings(input, request);
}

/** Whether the text begins as only a Singular script does, or declares a ring in its first lines. */
function isScript(text: string): boolean {
  const scanner = new Scanner(text, 'singular');
  const opening = /(?:ring|qring|ideal|poly|int|proc|def|number)\s+[A-Za-z@]|LIB\s*"|(?:option|system)\s*\(/y;
  if (scanner.match(opening, scanner.start)) return true;
  return /;\s*ring\s+\w+\s*=/.test(text.slice(0, 10_000).replace(/(?:\/\/|#).*|\/\*[\s\S]*?(?:\*\/|$)/g, ''));
}
