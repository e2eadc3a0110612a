// V8 first runs a kernel as slow code, and compiles its hot functions again on cores that the threads need. So the
// kernels' optimized machine code is cached. V8 has such a cache for browsers, and Node has no interface to it but
// two of V8's intrinsics. A module that is loaded here serves all threads: V8 finds it by its bytes.
import { join } from 'node:path';
import { hasFlags, readCached, removeCached, runWriter, writeCached } from './cache-folder';

type V8 = typeof import('node:v8');

type Intrinsic = (...args: unknown[]) => unknown;

type Entry = readonly [machineCode: ArrayBuffer, binary: Uint8Array];

const NAME = 'modlift-kernels';

/** Intrinsics may change with any version of V8, and crash it if they have. These are the versions of Node 20, 22 and 24. */
const isKnown = ['11.3.', '12.4.', '13.6.'].some((version) => process.versions.v8.startsWith(version));

/** The flags under which V8 compiles slow code first, and a function only when it is called. */
const TIERING = ['liftoff', 'wasm-lazy-compilation', 'wasm-tier-up', 'wasm-dynamic-tiering'];

/** V8 keeps a module only as long as someone else does. */
let modules: unknown[] | undefined;

/** Works with flags set against their defaults. No thread may be starting, since V8's flags are shared. */
function withFlags<T>(flags: readonly string[], areOn: boolean, work: () => T): T {
  const { setFlagsFromString } = require('node:v8') as V8;
  const set = (isOn: boolean): void =>
    setFlagsFromString(flags.map((flag) => `--${isOn ? '' : 'no-'}${flag}`).join(' '));
  set(areOn);
  try {
    return work();
  } finally {
    set(!areOn);
  }
}

function intrinsic(name: string, parameters: string): Intrinsic {
  const body = `return %${name}(${parameters})`;
  return withFlags(['allow-natives-syntax'], true, () => Function(parameters, body) as Intrinsic);
}

/** Has another process write the cache. */
export function compileKernels(): void {
  if (isKnown) runWriter([join(__dirname, 'modlift-kernels.cjs')]);
}

export function writeKernels(binaries: readonly Uint8Array<ArrayBuffer>[]): void {
  const compiled = withFlags(TIERING, false, () => binaries.map((binary) => new WebAssembly.Module(binary)));
  const machineCodeOf = intrinsic('SerializeWasmModule', 'module');
  const entries = compiled.map((module, index): Entry => [machineCodeOf(module) as ArrayBuffer, binaries[index]]);
  writeCached(NAME, (require('node:v8') as V8).serialize(entries));
}

export function discardKernels(): void {
  removeCached(NAME);
}

/** To be called before threads start. V8 passes over code for another processor, and for a kernel that has run already. */
export function loadKernels(): void {
  const bytes = isKnown && !hasFlags && !modules && readCached(NAME);
  if (!bytes) return;
  try {
    const entries: Entry[] = (require('node:v8') as V8).deserialize(bytes);
    const load = intrinsic('DeserializeWasmModule', 'machineCode, binary');
    modules = entries.map((entry) => load(...entry));
  } catch {
    // The file was cut short.
  }
}
