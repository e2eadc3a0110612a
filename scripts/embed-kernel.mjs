// Compiles the current package's assembly/index.ts and embeds the binary in src/kernel.generated.ts,
// so that bundlers and browsers need no loader. Arguments go to the compiler: with --debug, profiles show the
// kernel's function names.
import { writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const flags = [
  '-O3',
  '--noAssert',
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
const base64 = Buffer.from(binary).toString('base64');
const source = `const kernelBase64: string = '${base64}';

let compiled: WebAssembly.Module | undefined;

/** The kernel, compiled on first use. */
export function kernelModule(): WebAssembly.Module {
  if (compiled) return compiled;
  const text = atob(kernelBase64);
  const binary = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) binary[i] = text.charCodeAt(i);
  compiled = new WebAssembly.Module(binary);
  return compiled;
}
`;
writeFileSync('src/kernel.generated.ts', source);
