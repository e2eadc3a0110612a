import type { Options } from 'tsup';

/** The workspace's packages are bundled from their source. Each command becomes a chunk that loads when it runs. */
export default {
  entry: { modlift: 'src/main.ts', 'modlift-worker': '../../packages/modlift/src/worker.ts' },
  format: 'esm',
  target: 'node20',
  tsconfig: '../../tsconfig.json',
  clean: true,
  silent: true,
} satisfies Options;
