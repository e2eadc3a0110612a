import { rmSync } from 'node:fs';
import type { Options } from 'tsup';
import { splitForBrowsers } from '../../scripts/browser-build/split.mjs';
import { forBrowsers } from '../../scripts/for-browsers.mjs';
import { library, singleEntry } from '../../tsup.base';

// The builds below run side by side, so none of them may clean up.
rmSync('dist', { recursive: true, force: true });
const base: Options = { ...singleEntry, clean: false };

export default [
  { ...library, clean: false, platform: 'node', shims: true },
  { ...base, entry: { 'modlift-worker': 'src/worker.ts' }, format: 'cjs', dts: false },
  {
    ...base,
    entry: { browser: 'src/index.browser.ts' },
    format: 'cjs',
    dts: false,
    // The worker's script holds a copy of the algorithms, so its callers must be of the same version.
    noExternal: [/^@modlift\//],
    splitting: false,
    tsconfig: '../../tsconfig.json',
    esbuildPlugins: [forBrowsers],
    onSuccess: () => splitForBrowsers('dist/browser'),
  },
] satisfies Options[];
