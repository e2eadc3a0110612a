import { copyFileSync } from 'node:fs';
import type { Options } from 'tsup';
import { forBrowsers } from '../../scripts/for-browsers.mjs';
import { buildManual } from './manual/build.mjs';

/** A folder of static files, which works under any path. The workspace's packages are bundled from their source. */
export default {
  entry: {
    page: 'src/page/main.ts',
    engine: 'src/engine/main.ts',
    style: 'src/styles/main.css',
    manual: 'src/styles/manual.css',
  },
  format: 'esm',
  platform: 'browser',
  target: ['es2022', 'chrome110', 'firefox115', 'safari16.4'],
  tsconfig: '../../tsconfig.json',
  splitting: false,
  minify: true,
  // Every browser that can run the kernels reads the first of KaTeX's three font formats.
  loader: { '.woff2': 'file', '.woff': 'empty', '.ttf': 'empty' },
  esbuildPlugins: [forBrowsers],
  clean: true,
  silent: true,
  onSuccess: async () => {
    for (const file of ['index.html', 'icon.svg']) copyFileSync(`src/${file}`, `dist/${file}`);
    buildManual('../..', 'dist');
  },
} satisfies Options;
