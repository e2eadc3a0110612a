import type { Options } from 'tsup';

/** How every library is built: ESM, CommonJS and types for both, with its dependencies left outside. */
export const library: Options = {
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  dts: true,
  clean: true,
  silent: true,
};
