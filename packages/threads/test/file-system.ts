import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { onTestFinished } from 'vitest';

/** Replaces a function of one of Node's modules until the test ends. `wrap` is given the real one. */
export function intercept(module, name, wrap) {
  const real = module[name];
  module[name] = wrap(real);
  syncBuiltinESMExports();
  onTestFinished(() => {
    module[name] = real;
    syncBuiltinESMExports();
  });
}

/** An error as the system gives it. */
export const systemError = (code) => Object.assign(new Error(code), { code, syscall: 'test' });

/** Gives a list, which grows by the path of each flush and by "rename" for each rename. */
export function recordFlushes() {
  const [events, paths] = [[], new Map()];
  intercept(fs, 'openSync', (open) => (path, ...rest) => {
    const descriptor = open(path, ...rest);
    paths.set(descriptor, path);
    return descriptor;
  });
  intercept(fs, 'fsyncSync', (flush) => (descriptor) => events.push(paths.get(descriptor)) && flush(descriptor));
  intercept(fs, 'renameSync', (rename) => (from, to) => events.push('rename') && rename(from, to));
  return events;
}

/** Makes a function of one of Node's modules fail until the test ends. */
export function refuse(module, name, code) {
  intercept(module, name, () => () => {
    throw systemError(code);
  });
}
