// Compiles the current package's assembly/index.ts and embeds the binary in src/kernel.generated.ts,
// so that bundlers and browsers need no loader. Arguments go to the compiler: with --debug, profiles show the
// kernel's function names. With --shareable, the kernel can also run in several threads on one memory.
import { writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const isShareable = process.argv.includes('--shareable');
const flags = [
  '-O3',
  '--noAssert',
  '--importMemory',
  // Otherwise the zeros of static buffers are written out in the binary.
  '--zeroFilledMemory',
  '--enable',
  'simd',
  '--use',
  'abort=',
  '--disableWarning',
  '112,201',
  ...process.argv.slice(2).flatMap((flag) => (flag === '--shareable' ? ['--maximumMemory', '65536'] : flag)),
];
if (!flags.includes('--runtime')) flags.push('--runtime', 'stub');

let binary;
const { error, stderr } = await asc.main(['assembly/index.ts', '--outFile', 'kernel.wasm', ...flags], {
  writeFile: (name, contents) => {
    if (name === 'kernel.wasm') binary = contents;
  },
});
if (error) {
  console.error(stderr.toString() || error.message);
  process.exit(1);
}
/** The pages that the kernel's static data needs. */
function initialPages() {
  const module = new WebAssembly.Module(binary);
  const host = new Proxy({}, { get: () => () => {} });
  for (let initial = 0; ; initial++) {
    try {
      new WebAssembly.Instance(module, {
        host,
        env: { memory: new WebAssembly.Memory({ initial, maximum: 2 ** 16 }) },
      });
      return initial;
    } catch (refusal) {
      if (!(refusal instanceof WebAssembly.LinkError) || initial > 1000) throw refusal;
    }
  }
}

const pages = initialPages();

/**
 * A shared memory must be imported with a maximum. A private one should have none, or it reserves that much address
 * space. So the binary has no maximum, but keeps its room, in a padded number. Returns the place of these five bytes.
 */
function dropMaximum() {
  const entry = Buffer.concat([Buffer.from('\x03env\x06memory\x02'), Buffer.of(1, pages, 0x80, 0x80, 4)]);
  const place = Buffer.from(binary).indexOf(entry) + entry.length - 5;
  if (place < entry.length) throw new Error('the kernel imports no memory of under 128 pages and at most 4 GB');
  binary.set([0, 0x80 | pages, 0x80, 0x80, 0], place);
  return place;
}

const limitsPlace = isShareable && dropMaximum();
const sharing = () => `
/** A new instance expects zeros in this many bytes at the start of its memory. */
export const staticBytes: number = ${pages * 2 ** 16};

/** A memory for instances in several threads. Undefined where there can be none, or address space is scarce. */
export function createSharedMemory(): WebAssembly.Memory | undefined {
  const { execArgv, env } = globalThis.process ?? {};
  try {
    if (pageLimit() || [execArgv, env?.NODE_OPTIONS].join().includes('--disable-wasm-trap-handler')) return undefined;
    return new WebAssembly.Memory({ initial: ${pages}, maximum: 2 ** 16, shared: true });
  } catch {
    return undefined;
  }
}
`;

const base64 = Buffer.from(binary).toString('base64');
const source = `const kernelBase64: string = '${base64}';

const compiled: Map<boolean, WebAssembly.Module> = new Map();

function decode(): Uint8Array<ArrayBuffer> {
  // Several times as fast as the loop, which runs only once and so stays cold.
  if (globalThis.Buffer) return globalThis.Buffer.from(kernelBase64, 'base64');
  const text = atob(kernelBase64);
  const binary = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) binary[i] = text.charCodeAt(i);
  return binary;
}

function binaryFor(isShared: boolean): Uint8Array<ArrayBuffer> {
  const binary = decode();
  ${isShareable ? `if (isShared) binary.set([3, ${pages}, 0x80, 0x80, 4], ${limitsPlace});` : ''}
  return binary;
}

/** All that may be compiled, for the command line's cache. */
export function binaries(): Uint8Array<ArrayBuffer>[] {
  return ${isShareable ? '[false, true]' : '[false]'}.map(binaryFor);
}

function compile(isShared: boolean): WebAssembly.Module {
  const module = new WebAssembly.Module(binaryFor(isShared));
  compiled.set(isShared, module);
  return module;
}

function pageLimit(): number | undefined {
  const flag = globalThis.process?.execArgv?.findLast((argument) => argument.startsWith('--wasm-max-mem-pages='));
  return flag ? Number(flag.split('=')[1]) : undefined;
}

/**
 * A memory reserves address space for all that it may grow to. Where that space is so scarce that Node was given a
 * limit on pages, a kernel takes only its share of the limit.
 */
function createMemory(share: number): WebAssembly.Memory {
  const [initial, limit] = [${pages}, pageLimit()];
  const maximum = limit ? Math.max(initial, Math.floor(share * limit)) : undefined;
  return new WebAssembly.Memory({ initial, maximum });
}
${isShareable ? sharing() : ''}
interface KernelOptions {
  readonly host?: WebAssembly.ModuleImports;
  /** The memory that it needs, as a share of what F4 does. */
  readonly share?: number;
  readonly sharedMemory?: WebAssembly.Memory;
}

/** The exports of a new instance of the kernel, which is compiled on first use. */
export function instantiateKernel<Exports>({ host = {}, share = 1 / 8, sharedMemory }: KernelOptions = {}): Exports {
  try {
    const module = compiled.get(!!sharedMemory) ?? compile(!!sharedMemory);
    return new WebAssembly.Instance(module, { host, env: { memory: sharedMemory ?? createMemory(share) } }).exports as Exports;
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    const message = 'no memory for a WebAssembly kernel. Under ulimit -v, start Node with --disable-wasm-trap-handler';
    throw Object.assign(new RangeError(message, { cause }), { name: 'OutOfMemoryError' });
  }
}
`;
writeFileSync('src/kernel.generated.ts', source);
