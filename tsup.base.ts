import { existsSync } from 'node:fs';
import { transform } from 'esbuild';
import type { Options } from 'tsup';

/**
 * Two entry points that import what they share from a chunk, so that no class or kernel exists twice. esbuild splits
 * only ESM, so CommonJS is converted from that. tsup's own conversion would rewrite class fields and `?.` as well.
 */
const withInternal: Options = {
  entry: ['src/index.ts', 'src/internal.ts'],
  esbuildOptions: (options) => Object.assign(options, { format: 'esm', splitting: true }),
  plugins: [
    {
      name: 'chunks-as-commonjs',
      async renderChunk(code) {
        if (this.format !== 'cjs') return undefined;
        // Not every loader of CommonJS can import, and a chunk need not be imported.
        const required = code.replace(/\bimport\(("\.\/[^"]+")\)/g, 'Promise.resolve().then(() => require($1))');
        return { code: (await transform(required, { format: 'cjs', platform: this.options.platform })).code };
      },
    },
  ],
};

/** ESM, CommonJS and types for both, with the package's dependencies left outside. */
export const singleEntry: Options = {
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  // The type checker has its own turn, and the output is the same.
  dts: { compilerOptions: { noCheck: true } },
  clean: true,
  silent: true,
};

/** How every library is built. */
export const library: Options = { ...singleEntry, ...(existsSync('src/internal.ts') && withInternal) };
