// How a page gets the code of a function. The files that scripts/browser-build writes call this.
//
// `solve` begins on its first path, which lacks the rare code. An attempt that misses some is void, and is made again
// with all of it. Nobody can tell, since an attempt holds back its progress until it can no longer miss anything.
import type { Progress } from '@modlift/modular';
import type { Options } from './options';

/** An entry point of the build, with the rare code that it can reach. */
type Entry = Readonly<Record<string, unknown>> & { readonly rareCode: object };

type Import = () => Promise<Entry>;

const rareCode: Record<string, unknown> = {};

let misses = 0;

/** For each attempt on the first path, how to secure it: to make it a call like any other, or to end it if void. */
const attempts: Set<() => Promise<void>> = new Set();

/** Code beyond the first path is used without an import once it has come, so no later attempt could be secured. */
let isFirstPathOpen = true;

export function isAttempting(): boolean {
  return attempts.size > 0;
}

/** A variable of the rare code. @throws Error if that has not been loaded. */
export function need(name: string): unknown {
  if (name in rareCode) return rareCode[name];
  misses++;
  throw new Error(`${name} is not loaded`);
}

export async function load(importing: Promise<Entry>): Promise<Entry> {
  const entry = await importing;
  Object.assign(rareCode, entry.rareCode);
  return entry;
}

/** Whatever the first path imports, such as the workers, may be the start of long work, which must not be void. */
export async function leaveFirstPath(importing: Promise<Entry>): Promise<Entry> {
  isFirstPathOpen = false;
  const [entry] = await Promise.all([load(importing), ...Array.from(attempts, (secure) => secure())]);
  return entry;
}

/** The caller may change its arrays and its options while the code is on its way. */
function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return [...value];
  if (value instanceof Uint8Array) return new Uint8Array(value);
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, own]) => [key, Array.isArray(own) ? [...own] : own]));
}

function apply(entry: Entry, name: string, args: readonly unknown[]): Promise<unknown> {
  return (entry[name] as (...args: unknown[]) => Promise<unknown>)(...args);
}

/** Calls a function of the front door. */
export async function call(name: string, given: readonly unknown[], whole: Import): Promise<unknown> {
  const args = given.map(copyOf);
  return apply(await load(whole()), name, args);
}

/** Whether a call can be made twice unnoticed. A store, an executor or a `Run` would remember the first. */
function isRepeatable(options: unknown = {}): options is Options | undefined {
  if (!options || Object.getPrototypeOf(options) !== Object.prototype) return false;
  const { store, executor, signal }: Options = options;
  return !store && !executor && (!signal || (signal instanceof AbortSignal && !signal.aborted));
}

/** Gives undefined if the attempt is void. Misses cannot be told apart, so one voids all attempts under way. */
async function attempt(
  work: (options: Options) => Promise<unknown>,
  options: Options,
  loadWhole: Import,
): Promise<unknown> {
  const { signal } = options;
  const missesBefore = misses;
  const controller = new AbortController();
  const abort = (): void => controller.abort(signal?.reason);
  let held: Progress[] | undefined = [];
  let failure: { readonly error: unknown } | undefined;
  const isVoid = (): boolean => held !== undefined && misses !== missesBefore;
  const release = (): void => {
    const events = held ?? [];
    held = undefined;
    try {
      for (const event of events) options.onProgress?.(event);
    } catch (error) {
      // The error is this call's, and the import that secured it may be another's.
      failure = { error };
      abort();
    }
  };
  const secure = async (): Promise<void> => {
    await loadWhole();
    if (isVoid()) abort();
    else release();
  };
  const onProgress = (event: Progress): unknown => (held ? held.push(event) : options.onProgress?.(event));
  attempts.add(secure);
  signal?.addEventListener('abort', abort);
  const result = await work({ ...options, onProgress, signal: controller.signal }).catch((error) => {
    failure ??= { error };
  });
  signal?.removeEventListener('abort', abort);
  attempts.delete(secure);
  // A miss counts even if something has caught its exception.
  if (isVoid()) return undefined;
  release();
  if (failure) throw failure.error;
  signal?.throwIfAborted();
  return result;
}

/** Calls a function that takes an input and options, with only its first path if that is enough. */
export async function callByFirstPath(
  name: string,
  given: readonly unknown[],
  whole: Import,
  firstPath: Import,
): Promise<unknown> {
  const args = given.map(copyOf);
  const [input, options, ...rest] = args;
  const loadWhole = (): Promise<Entry> => {
    isFirstPathOpen = false;
    return load(whole());
  };
  const entry = isFirstPathOpen && isRepeatable(options) && (await firstPath());
  // Both conditions may have changed while the first path was on its way.
  const result =
    entry && isFirstPathOpen && isRepeatable(options)
      ? await attempt((own) => apply(entry, name, [input, own, ...rest]), options ?? {}, loadWhole)
      : undefined;
  return result ?? apply(await loadWhole(), name, args);
}
