// The esbuild plugins that shape the bundles of the command line.
import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The module `kernel-binaries`, which lists the binaries of all packages that have a kernel. */
export const allKernels = {
  name: 'all-kernels',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /\/kernel-binaries$/ }, ({ path }) => ({ path, namespace: 'kernels' }));
    onLoad({ filter: /./, namespace: 'kernels' }, () => {
      const resolveDir = fileURLToPath(new URL('../packages', import.meta.url));
      const names = readdirSync(resolveDir).filter((name) => existsSync(join(resolveDir, name, 'assembly/index.ts')));
      const lists = names.map((name) => `...require('./${name}/src/kernel.generated.ts').binaries()`);
      return { contents: `export const binaries = [${lists}];`, resolveDir };
    });
  },
};

/** BullMQ and ioredis are twice the size of the program, so the cluster takes them from a bundle of their own. */
export const redisApart = {
  name: 'redis-apart',
  setup({ onResolve }) {
    onResolve({ filter: /^(?:bullmq|ioredis)$/ }, ({ importer }) =>
      /packages[/\\]cluster[/\\]src/.test(importer) ? { path: './modlift-redis.cjs', external: true } : undefined,
    );
  },
};

/** Commander needs `spawn` only for commands that are programs of their own, and its module brings all of `node:net`. */
export const lazySpawn = {
  name: 'lazy-spawn',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^(?:node:)?child_process$/ }, ({ path, importer }) =>
      /node_modules[/\\]commander[/\\]/.test(importer) ? { path, namespace: 'lazy' } : undefined,
    );
    onLoad({ filter: /./, namespace: 'lazy' }, () => ({
      contents: "exports.spawn = (...args) => require('node:child_process').spawn(...args);",
    }));
  },
};

/**
 * `node:module` brings the loader of ES modules. A bundle has a `require` of its own, for the same folder.
 * Piscina, which the libraries hide from bundlers in this way, is built in: its many files take long to load.
 */
export const ownRequire = {
  name: 'own-require',
  setup({ onResolve, onLoad }) {
    const loaders = { plain: 'bundleRequire', piscina: "() => require('piscina')" };
    onResolve({ filter: /^node:module$/ }, ({ importer }) =>
      /node_modules/.test(importer)
        ? undefined
        : { path: importer.endsWith('thread-executor.ts') ? 'piscina' : 'plain', namespace: 'own' },
    );
    onLoad({ filter: /./, namespace: 'own' }, ({ path }) => ({
      contents: `export const createRequire = () => ${loaders[path]};`,
      resolveDir: process.cwd(),
    }));
  },
};

/**
 * Escapes what esbuild leaves of Unicode, in comments and regular expressions. Node decodes ASCII ten times as fast.
 * @throws Error where an escape would mean something else: after a backslash, or in a raw string.
 */
export function toAscii(code) {
  return code.replace(/^.*[^\0-\x7f].*$/gm, (line) => {
    const isComment = /^\s*(?:\/\/|\/?\*)/.test(line);
    if (!isComment && /\\[^\0-\x7f]|String\.raw/.test(line)) throw new Error(`write this line in ASCII: ${line}`);
    return line.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  });
}

/** A CommonJS entry spares Node its loader of ES modules. The manifest makes `modlift.js` one, in any package. */
export const commonJsFolder = {
  name: 'commonjs-folder',
  setup({ initialOptions, onEnd }) {
    onEnd(({ outputFiles }) => {
      const text = '{ "type": "commonjs" }\n';
      outputFiles?.push({ path: resolve(initialOptions.outdir, 'package.json'), contents: Buffer.from(text), text });
    });
  },
};
