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
        const platform = this.options.platform;
        return {
          code: (await transform(code, { format: 'cjs', platform, supported: { 'dynamic-import': false } })).code,
        };
      },
    },
  ],
};

/** How every library is built: ESM, CommonJS and types for both, with its dependencies left outside. */
export const library: Options = {
  entry: ['src/index.ts'],
  ...(existsSync('src/internal.ts') && withInternal),
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  // The type checker has its own turn, and the output is the same.
  dts: { compilerOptions: { noCheck: true } },
  clean: true,
  silent: true,
};
