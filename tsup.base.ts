import type { Options } from 'tsup';

/** How every library is built: ESM, CommonJS and types for both, with its dependencies left outside. */
export const library: Options = {
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  // The type checker has its own turn, and the output is the same.
  dts: { compilerOptions: { noCheck: true } },
  clean: true,
  silent: true,
};
