import { rmSync } from 'node:fs';
import type { Options } from 'tsup';
import { bundledLicenses } from '../../scripts/bundled-licenses.mjs';
import { commandChunks } from '../../scripts/command-chunks.mjs';

// The builds below run side by side, so neither may clean up.
rmSync('dist', { recursive: true, force: true });

/** The workspace's packages are bundled from their source. */
const base: Options = { target: 'node20', tsconfig: '../../tsconfig.json', silent: true };

export default [
  // Each command becomes a chunk that loads when it runs.
  {
    ...base,
    entry: { modlift: 'src/main.ts', 'modlift-watchdog': 'src/watchdog.ts' },
    format: 'esm',
    // BullMQ and ioredis load several times faster as a chunk, and their optional native add-on is never installed.
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
    esbuildPlugins: [commandChunks, bundledLicenses],
  },
  // One short CommonJS file is what a thread loads soonest.
  {
    ...base,
    entry: { 'modlift-worker': '../../packages/modlift/src/worker.ts' },
    format: 'cjs',
    minifyWhitespace: true,
  },
] satisfies Options[];
