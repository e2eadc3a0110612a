import { execFileSync, spawnSync } from 'node:child_process';
import {
  chmodSync,
  chownSync,
  cpSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { generate } from '../../../bench/families.mjs';
import { toAscii } from '../../../scripts/cli-bundles.mjs';
import { modlift, preloading, program, scratchFolder } from './program';

const built = dirname(program);
const conics = 'x^2 + y^2 = 5, x*y = 2';

/** A copy of the built program that has never run. */
function copyProgram() {
  const folder = join(scratchFolder(), 'a #1 ü', 'dist');
  cpSync(built, folder, { recursive: true, filter: (path) => path !== join(built, 'cache') });
  return folder;
}

/** Such a copy with the packages that it depends on, and ways to run it. */
function install() {
  const folder = copyProgram();
  symlinkSync(join(built, '../node_modules'), join(folder, '../../node_modules'), 'junction');
  const cache = join(folder, 'cache');
  const node = (args) => {
    const env = { ...process.env, NODE_OPTIONS: '' };
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { input: conics, encoding: 'utf8', env });
    expect([status, stderr]).toEqual([0, '']);
    return stdout;
  };
  const run = (...flags) => node([...flags, join(folder, 'modlift.js'), 'solve', '-', '--threads', '1']);

  /** Whether V8 was given bytecode for a file's bundle, and took it. */
  function takesBytecode(file = 'modlift.js') {
    const script = join(folder, 'observe.cjs');
    writeFileSync(
      script,
      `const vm = require('node:vm');
      vm.Script = class extends vm.Script {
        runInThisContext() { console.log(this.cachedDataRejected === false); process.exit(); }
      };
      require('./${file}');`,
    );
    return JSON.parse(node(['--require', script, '--eval', '']));
  }

  /** A basis on threads, and whether its kernels are optimized whole, as only the cache makes them. */
  function onThreads(threads) {
    const [script, file] = [join(folder, 'kernels.cjs'), join(folder, 'system')];
    writeFileSync(file, generate('cyclic6'));
    writeFileSync(
      script,
      `const [{ Instance }, exported] = [WebAssembly, []];
      WebAssembly.Instance = function (...args) {
        const instance = new Instance(...args);
        exported.push(...Object.values(instance.exports).filter((value) => typeof value === 'function'));
        return instance;
      };
      process.on('exit', () => {
        require('node:v8').setFlagsFromString('--allow-natives-syntax');
        console.log(exported.length > 0 && exported.every(new Function('f', 'return %IsTurboFanFunction(f)')));
      });
      require('./modlift.js');`,
    );
    const [, basis, isOptimized] = /^(.*)^(\w+)\n$/ms.exec(node([script, 'gb', file, '--threads', threads]));
    return { basis, isOptimized: JSON.parse(isOptimized) };
  }

  const cacheFiles = (name = '') =>
    readdirSync(cache).flatMap((file) => (file.includes(name) ? join(cache, file) : []));
  return { folder, cache, run, takesBytecode, onThreads, cacheFiles };
}

describe.runIf(process.platform !== 'win32')('the code cache', () => {
  const solved = expect.stringContaining('4 real solutions');

  test('is written once, for the program and its threads', () => {
    const { run, takesBytecode, cacheFiles } = install();
    expect(takesBytecode()).toBe(false);
    const first = run();
    const written = () => cacheFiles().map((file) => statSync(file).ino);
    const before = written();
    expect([takesBytecode(), takesBytecode('modlift-worker.cjs')]).toEqual([true, true]);
    expect([run(), run('--max-old-space-size=500'), written()]).toEqual([first, first, before]);
  });

  test('does not outlive a change of the source that keeps its length', () => {
    const { folder, run } = install();
    run();
    const file = join(folder, 'modlift-program.cjs');
    writeFileSync(file, readFileSync(file, 'utf8').replaceAll('certainty: ', 'CERTAINTY: '));
    expect(run()).toContain('CERTAINTY: ');
  });

  test('is written again if it was cut short', () => {
    const { run, takesBytecode, cacheFiles } = install();
    run();
    for (const file of cacheFiles()) truncateSync(file, 100_000);
    expect([takesBytecode(), run(), takesBytecode()]).toEqual([false, solved, true]);
  });

  test('is done without where it cannot be made', () => {
    const { cache, run } = install();
    writeFileSync(cache, '');
    expect(run()).toEqual(solved);
  });

  const spoilers = {
    'its group may write': (cache) => chmodSync(cache, 0o775),
    'anyone may write': (cache) => chmodSync(cache, 0o757),
    'is a link': (cache) => {
      renameSync(cache, `${cache}-elsewhere`);
      symlinkSync(`${cache}-elsewhere`, cache);
    },
    ...(process.getuid?.() === 0 && { 'another user owns': (cache) => chownSync(cache, 12345, 12345) }),
  };
  test.each(Object.entries(spoilers))('is not read from a folder that %s', (_, spoil) => {
    const { cache, run, takesBytecode } = install();
    run();
    spoil(cache);
    expect([run(), takesBytecode()]).toEqual([solved, false]);
  });

  describe.runIf(/^2[024]\./.test(process.versions.node))('of machine code', () => {
    test.each(['1', '2'])('gives %s threads optimized kernels, and they the same basis', (threads) => {
      const { onThreads, cacheFiles } = install();
      const { basis, isOptimized } = onThreads(threads);
      expect([basis, isOptimized]).toEqual([expect.stringContaining('degree: 156'), true]);
      truncateSync(cacheFiles('kernels')[0], 100_000);
      expect(onThreads(threads)).toEqual({ basis, isOptimized: false });
    });

    test('is not read from a folder that anyone may write', () => {
      const { cache, run, onThreads } = install();
      run();
      chmodSync(cache, 0o757);
      expect(onThreads('2').isOptimized).toBe(false);
    });

    test('is discarded if the sample job dies of it', () => {
      const { folder, run, takesBytecode, cacheFiles } = install();
      const file = join(folder, 'modlift-program.cjs');
      const fatal = `if (require('node:fs').readdirSync(__filename + '-cache').join().includes('kernels'))
        process.kill(process.pid, 'SIGKILL');`;
      symlinkSync(join(folder, 'cache'), `${file}-cache`);
      writeFileSync(file, `${readFileSync(file, 'utf8')}\n${fatal}`);
      expect([run(), takesBytecode('modlift-worker.cjs'), cacheFiles('kernels')]).toEqual([solved, true, []]);
    });
  });

  test('is not packed', () => {
    const { folder, run } = install();
    run();
    cpSync(join(built, '../package.json'), join(folder, '../package.json'));
    const elsewhere = join(scratchFolder(), 'package');
    renameSync(dirname(folder), elsewhere);
    const listing = execFileSync('npm', ['pack', '--dry-run', '--json', '--offline'], {
      cwd: elsewhere,
      encoding: 'utf8',
    });
    const paths = JSON.parse(listing)[0].files.map(({ path }) => path);
    expect(paths).toContain('dist/package.json');
    expect(paths.filter((path) => path.includes('cache'))).toEqual([]);
  });
});

test('a fault is reported with the names and lines of its functions', async () => {
  const fault = preloading("WebAssembly.Instance = function () { throw new TypeError('planted'); };");
  const { stderr } = await modlift(['gb', '-'], conics, undefined, fault);
  const [, file, line] = /at instantiateKernel\d* \((.*):(\d+):\d+\)/.exec(stderr);
  expect(readFileSync(file, 'utf8').split('\n')[line - 1]).toContain('new WebAssembly.Instance');
});

test('loading a command takes no further file, and none of the slow modules of Node', async () => {
  const report = preloading(`process.on('exit', () =>
    fs.writeSync(2, [...process.moduleLoadList, ...Object.keys(require.cache)].join('\\n')));`);
  const { stdout, stderr } = await modlift(['solve', '--help'], '', undefined, report);
  expect(stdout).toContain('Usage');
  expect(stderr.match(/^NativeModule (?:child_process|crypto|v8|worker_threads)$|.*(?:node_modules|redis).*/gm)).toBe(
    null,
  );
});

test('threads start from an installation that has no other package', () => {
  const folder = copyProgram();
  const file = join(folder, 'system');
  writeFileSync(file, generate('cyclic7'));
  // With a flag, no time goes into a cache.
  const args = ['--no-deprecation', join(folder, 'modlift.js'), 'gb', file, '--threads', '2', '-o', `${file}.out`];
  const env = { ...process.env, NODE_PATH: '' };
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', env });
  // A thread that cannot start brings a warning.
  expect([status, stderr]).toEqual([0, '']);
  expect(readFileSync(`${file}.out`, 'utf8')).toContain('degree: 924');
});

test('the bundles with a cache are ASCII, and an escape never changes a meaning', () => {
  for (const name of ['program', 'tasks'])
    expect(readFileSync(join(built, `modlift-${name}.cjs`)).every((byte) => byte < 128)).toBe(true);
  expect(toAscii('/[α-ω]/.test(x); // é')).toBe('/[\\u03b1-\\u03c9]/.test(x); // \\u00e9');
  for (const line of ['String.raw`α`', '/\\α/']) expect(() => toAscii(line)).toThrow('ASCII');
});
