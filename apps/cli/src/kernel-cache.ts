// V8 first runs a kernel as slow code, and compiles its hot functions again on cores that the threads need. So the
// kernels' optimized machine code is cached. V8 has such a cache for browsers, and Node has no interface to it but
// two of V8's intrinsics. A module that is loaded here serves all threads: V8 finds it by its bytes.
import { dirname, join } from 'node:path';
import { hasFlags, readCached, removeCached, writeCached } from './cache-folder';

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

/** No thread may be starting, since V8's flags are shared. */
function withFlags<T>(changed: readonly string[], own: readonly string[], work: () => T): T {
  const { setFlagsFromString } = require('node:v8') as V8;
  setFlagsFromString(changed.join(' '));
  try {
    return work();
  } finally {
    setFlagsFromString(own.join(' '));
  }
}

function intrinsic(name: string, parameters: string): Intrinsic {
  const body = `return %${name}(${parameters})`;
  return withFlags(
    ['--allow-natives-syntax'],
    ['--no-allow-natives-syntax'],
    () => Function(parameters, body) as Intrinsic,
  );
}

/** Has another process write the cache. */
export function compileKernels(): void {
  const { spawnSync } = require('node:child_process') as typeof import('node:child_process');
  if (isKnown) spawnSync(process.execPath, [join(dirname(__filename), 'modlift-kernels.cjs')], { timeout: 10_000 });
}

export function writeKernels(binaries: readonly Uint8Array<ArrayBuffer>[]): void {
  const compiled = withFlags(
    TIERING.map((flag) => `--no-${flag}`),
    TIERING.map((flag) => `--${flag}`),
    () => binaries.map((binary) => new WebAssembly.Module(binary)),
  );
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
