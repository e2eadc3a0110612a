import { join } from 'node:path';
import { build } from 'esbuild';

/** An esbuild plugin for the front door's sources: it puts in the executor on Web Workers, and its script. */
export const forBrowsers = {
  name: 'modlift-for-browsers',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^\.\/(executor|worker-script)$/ }, ({ path, resolveDir }) => {
      if (!resolveDir.endsWith(join('packages', 'modlift', 'src'))) return undefined;
      if (path === './executor') return { path: join(resolveDir, 'executor.browser.ts') };
      return { path: 'worker-script', namespace: 'modlift', pluginData: join(resolveDir, 'worker.browser.ts') };
    });
    onLoad({ filter: /^worker-script$/, namespace: 'modlift' }, async ({ pluginData: entry }) => {
      const options = { bundle: true, minify: true, format: 'iife', target: 'es2022', write: false };
      const [{ text }] = (await build({ ...options, entryPoints: [entry] })).outputFiles;
      return { contents: `export const workerScript = ${JSON.stringify(text)};` };
    });
  },
};
