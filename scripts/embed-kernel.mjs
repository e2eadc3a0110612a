// Compiles the current package's assembly/index.ts and embeds the binary in src/kernel.generated.ts,
// so that bundlers and browsers need no loader. Arguments go to the compiler: with --debug, profiles show the
// kernel's function names.
import { writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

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
  ...process.argv.slice(2),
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
      new WebAssembly.Instance(module, { host, env: { memory: new WebAssembly.Memory({ initial }) } });
      return initial;
    } catch (refusal) {
      if (!(refusal instanceof WebAssembly.LinkError) || initial > 1000) throw refusal;
    }
  }
}

const base64 = Buffer.from(binary).toString('base64');
const source = `const kernelBase64: string = '${base64}';

let compiled: WebAssembly.Module | undefined;

function kernelModule(): WebAssembly.Module {
  if (compiled) return compiled;
  const text = atob(kernelBase64);
  const binary = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) binary[i] = text.charCodeAt(i);
  compiled = new WebAssembly.Module(binary);
  return compiled;
}

/**
 * A memory reserves address space for all that it may grow to. Where that space is so scarce that Node was given a
 * limit on pages, a kernel takes only its share of the limit.
 */
function createMemory(share: number): WebAssembly.Memory {
  const initial = ${initialPages()};
  const flag = globalThis.process?.execArgv?.findLast((argument) => argument.startsWith('--wasm-max-mem-pages='));
  if (!flag) return new WebAssembly.Memory({ initial });
  return new WebAssembly.Memory({ initial, maximum: Math.max(initial, Math.floor(share * Number(flag.split('=')[1]))) });
}

interface KernelOptions {
  readonly host?: WebAssembly.ModuleImports;
  /** The memory that it needs, as a share of what F4 does. */
  readonly share?: number;
}

/** The exports of a new instance of the kernel, which is compiled on first use. */
export function instantiateKernel<Exports>({ host = {}, share = 1 / 8 }: KernelOptions = {}): Exports {
  try {
    return new WebAssembly.Instance(kernelModule(), { host, env: { memory: createMemory(share) } }).exports as Exports;
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    const message = 'no memory for a WebAssembly kernel. Under ulimit -v, start Node with --disable-wasm-trap-handler';
    throw Object.assign(new RangeError(message, { cause }), { name: 'OutOfMemoryError' });
  }
}
`;
writeFileSync('src/kernel.generated.ts', source);
