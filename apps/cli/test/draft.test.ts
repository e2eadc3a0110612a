import { spawnSync } from 'node:child_process';
import fs, { mkdirSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { intercept, recordFlushes, refuse, systemError } from '../../../packages/threads/test/file-system';
import { openOutput } from '../src/output';
import { modlift, preloading, scratchFolder } from './program';

const chunks = ['x'.repeat(3_000_000), '+1\n'];
const holdsResult = (file) => readFileSync(file, 'utf8') === chunks.join('');

/** An existing file in a folder of its own, and the temporary folder from now on. */
function setUp() {
  const [folder, temporary] = [realpathSync(scratchFolder()), scratchFolder()];
  const file = join(folder, 'basis');
  writeFileSync(file, 'old');
  for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, temporary);
  onTestFinished(() => void vi.unstubAllEnvs());
  return { folder, file, temporary };
}

/** Mounts something until the test ends, or skips the test. */
function mount({ skip }, ...args) {
  if (spawnSync('mount', args).status !== 0) {
    process.stderr.write('Skipping a test of -o: this user may not mount.\n');
    skip();
  }
  onTestFinished(() => void spawnSync('umount', [args.at(-1)]));
}

/** The draft that a failed write names. */
async function keptBy(writing, status, cause) {
  const failure = await writing.catch((error) => error);
  expect(failure).toMatchObject({ status, message: expect.stringMatching(cause) });
  return /The whole result is in (.*)/.exec(failure.message)[1];
}

test('a bind-mounted file gets the result', async (context) => {
  const { folder, file } = setUp();
  const source = join(scratchFolder(), 'source');
  writeFileSync(source, 'longer than the result'.repeat(100));
  mount(context, '--bind', source, file);
  const { stdout } = await modlift(['gb', '-'], 'x - 1');
  expect(await modlift(['gb', '-', '-o', file], 'x - 1')).toEqual({ status: 0, stdout: '', stderr: '' });
  expect([readFileSync(source, 'utf8'), readdirSync(folder)]).toEqual([stdout, ['basis']]);
});

test('so does one in a read-only folder, which is refused at once only if a draft has no place', async (context) => {
  const source = join(scratchFolder(), 'source');
  const { folder, file, temporary } = setUp();
  writeFileSync(source, 'old');
  mount(context, '--bind', '-o', 'ro', folder, folder);
  mount(context, '--bind', source, file);
  await openOutput(file).write(chunks);
  expect([holdsResult(source), readdirSync(temporary)]).toEqual([true, []]);
  vi.stubEnv('TMPDIR', folder);
  expect(() => openOutput(file)).toThrow(/read-only/);
});

test('when the disk fills, the old file stays, and the result is kept in the temporary folder', async (context) => {
  const { folder, file, temporary } = setUp();
  mount(context, '-t', 'tmpfs', '-o', 'size=1200k', 'tmpfs', folder);
  writeFileSync(file, 'old');
  const kept = await keptBy(openOutput(file).write(chunks), 3, /disk is full/);
  expect([dirname(kept), holdsResult(kept)]).toEqual([temporary, true]);
  expect([readdirSync(folder), readFileSync(file, 'utf8')]).toEqual([['basis'], 'old']);
});

test('when the folder has gone meanwhile, the result is kept too', async () => {
  const folder = join(setUp().folder, 'below');
  mkdirSync(folder);
  const output = openOutput(join(folder, 'basis'));
  rmSync(folder, { recursive: true });
  expect(holdsResult(await keptBy(output.write(chunks), 2, /no such file/))).toBe(true);
});

test.each(['renameSync', 'chmodSync'])('when %s is refused, the result is copied', async (name) => {
  const { folder, file } = setUp();
  refuse(fs, name, 'EPERM');
  await openOutput(file).write(chunks);
  expect([holdsResult(file), readdirSync(folder)]).toEqual([true, ['basis']]);
});

test('when the copy fails as well, the draft is kept and named', async () => {
  const { file } = setUp();
  refuse(fs, 'renameSync', 'EBUSY');
  intercept(fs, 'openSync', (open) => (path, ...rest) => {
    if (path === file) throw systemError('EACCES');
    return open(path, ...rest);
  });
  expect(holdsResult(await keptBy(openOutput(file).write(chunks), 2, /permission denied/))).toBe(true);
});

test('a process that ends before the file has the whole result keeps the draft, and names it', async () => {
  const exit = preloading('fs.renameSync = () => process.exit(130);');
  const { stderr } = await modlift(['gb', '-', '-o', setUp().file], 'x - 1', undefined, exit);
  expect(readFileSync(/whole result is in (.*)/.exec(stderr)[1], 'utf8')).toMatch(/x-1\n$/);
});

test('the draft is flushed before the rename, and the folder after it', async () => {
  const { folder, file } = setUp();
  const events = recordFlushes();
  await openOutput(file).write(chunks);
  expect(events).toEqual([expect.stringMatching(/\.tmp$/), 'rename', folder]);
});

test('a file system that cannot flush gets the result all the same', async () => {
  const { file } = setUp();
  refuse(fs, 'fsyncSync', 'EINVAL');
  await openOutput(file).write(chunks);
  expect(holdsResult(file)).toBe(true);
});
