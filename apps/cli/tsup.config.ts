import { rmSync } from 'node:fs';
import type { Options } from 'tsup';
import { bundledLicenses } from '../../scripts/bundled-licenses.mjs';
import { allKernels, commonJsFolder, lazySpawn, ownRequire, redisApart, toAscii } from '../../scripts/cli-bundles.mjs';

// The builds below run side by side, so neither may clean up.
rmSync('dist', { recursive: true, force: true });

/** The workspace's packages are bundled from their source. */
const base: Options = { format: 'cjs', target: 'node20', tsconfig: '../../tsconfig.json', silent: true };

const banner = [
  "'use strict';",
  "const bundleUrl = require('node:url').pathToFileURL(__filename).href;",
  'const bundleRequire = require;',
  'const bundleClock = () => Number(process.hrtime.bigint()) / 1e6;',
].join(' ');

export default [
  {
    ...base,
    // Piscina starts its threads from a `worker.js` beside it. That needs the add-on only to change their priority.
    entry: { modlift: 'src/launch.ts', worker: 'node_modules/piscina/dist/worker.js' },
    external: ['@napi-rs/nice'],
    outExtension: () => ({ js: '.js' }),
    esbuildPlugins: [commonJsFolder],
  },
  {
    ...base,
    entry: {
      'modlift-program': 'src/main.ts',
      'modlift-tasks': '../../packages/modlift/src/worker.ts',
      'modlift-worker': 'src/launch-thread.ts',
      'modlift-watchdog': 'src/watchdog.ts',
      'modlift-kernels': 'src/compile-kernels.ts',
      'modlift-redis': 'src/redis.ts',
    },
    // That step would take Node's modules out of the plugins' sight.
    removeNodeProtocol: false,
    // The global `performance` loads nine modules of Node, and the program needs only its clock.
    define: { 'import.meta.url': 'bundleUrl', 'performance.now': 'bundleClock' },
    banner: { js: banner },
    esbuildOptions(options) {
      // Code from a cache has `require`, and no `import()`.
      options.supported = { 'dynamic-import': false };
    },
    esbuildPlugins: [allKernels, redisApart, lazySpawn, ownRequire, bundledLicenses],
    plugins: [
      {
        name: 'ascii',
        renderChunk: (code, { path }) => (/-(?:program|tasks)\.cjs$/.test(path) ? { code: toAscii(code) } : undefined),
      },
    ],
  },
] satisfies Options[];
