import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Options } from 'tsup';
import { library } from '../../tsup.base';

// The builds below run side by side, so none of them may clean up.
rmSync('dist', { recursive: true, force: true });
const base: Options = { ...library, clean: false };

export default [
  { ...base, platform: 'node', shims: true },
  { ...base, entry: { 'modlift-worker': 'src/worker.ts' }, format: 'esm', dts: false },
  {
    ...base,
    entry: { browser: 'src/index.ts' },
    dts: false,
    esbuildPlugins: [
      {
        name: 'browser-executor',
        setup: (build) =>
          build.onResolve({ filter: /^\.\/executor$/ }, ({ resolveDir }) => ({
            path: join(resolveDir, 'executor.browser.ts'),
          })),
      },
    ],
  },
] satisfies Options[];
