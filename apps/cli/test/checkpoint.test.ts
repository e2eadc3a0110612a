import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, statSync, truncateSync } from 'node:fs';
import { createRandom } from '@modlift/number-theory';
import fc from 'fast-check';
import { adjoint, groebner, solve } from 'modlift';
import { expect, test } from 'vitest';
import { generate } from '../../../bench/families.mjs';
import { eventually, example, modlift, preloading, program, scratchFolder, start } from './program';
import { imageFiles, storedPrimes } from './stored-primes';

const sizeOf = (folder) => imageFiles(folder).reduce((sum, file) => sum + statSync(file).size, 0);
const restoredCount = (stderr) => Number(/from the checkpoint: (\d+)/.exec(stderr)?.[1] ?? 0);

/** The environment in which a run sends itself a signal in the middle of a record, after so many whole ones. */
const signalAt = (records, share, signal) =>
  preloading(`const { writeFileSync } = fs;
    let left = ${records};
    fs.writeFileSync = (file, bytes) => {
      const isLast = String(bytes.slice(0, 4)) === 'MLR1' && left-- === 0;
      writeFileSync(file, isLast ? bytes.subarray(0, bytes.length * ${share}) : bytes);
      if (isLast) process.kill(process.pid, '${signal}');
    };`);

test('a run that is killed at random moments resumes to the same answer, and repeats no stored prime', async () => {
  const [system, folder] = [generate('quadrics5'), scratchFolder()];
  const args = ['gb', '-', '--checkpoint', folder, '--threads', '1', '--stats'];
  const random = createRandom(fc.readConfigureGlobal().seed);
  let stored = [];
  for (let kill = 0; kill < 4; kill++) {
    const killer = signalAt(4 + (random.uint32() % 10), (random.uint32() % 5) / 4, 'SIGKILL');
    expect((await start(args, system, killer).ended).stdout).toBe('');
    expect(storedPrimes(folder).slice(0, stored.length)).toEqual(stored);
    stored = storedPrimes(folder);
  }
  const resumed = await modlift(args, system);
  expect(resumed).toMatchObject({ status: 0, stdout: (await modlift(['gb', '-'], system)).stdout });
  expect(restoredCount(resumed.stderr)).toBe(stored.length);
  expect(stored.length).toBeGreaterThan(3);
  expect(new Set(storedPrimes(folder)).size).toBe(storedPrimes(folder).length);
});

// If this fails, stored checkpoints have stopped being found. Mend the code, and leave the sample alone.
test('the sample of version 1 opens, and is used, also when its last record is torn', async () => {
  const [folder, file] = [scratchFolder(), example('checkpoint/system.txt')];
  cpSync(example('checkpoint/version-1'), folder, { recursive: true });
  const count = storedPrimes(folder).length;
  truncateSync(imageFiles(folder)[0], sizeOf(folder) - 1);
  const { status, stdout, stderr } = await modlift(['gb', file, '--checkpoint', folder, '--stats', '--format', 'json']);
  expect([status, restoredCount(stderr)]).toEqual([0, count - 1]);
  expect(stderr).toMatch(/^modlift: warning: dropped a torn or corrupt record/);
  expect(stderr).toMatch(/primes dropped: 0/);
  expect(JSON.parse(stdout).basis).toEqual((await groebner(readFileSync(file))).basis);
});

test('a checkpoint that is in use, or of another input, is refused', async () => {
  const folder = scratchFolder();
  const args = ['gb', '-', '--checkpoint', folder, '--threads', '1'];
  const system = generate('quadrics4');
  start(args, system, signalAt(0, 1, 'SIGSTOP'));
  await eventually(() => expect(sizeOf(folder)).toBeGreaterThan(0));
  const names = readdirSync(folder);
  expect(await modlift(args, system)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/in use by process/),
  });
  expect(await modlift(args, 'x - 1')).toMatchObject({ status: 2, stderr: expect.stringMatching(/another input/) });
  expect(readdirSync(folder)).toEqual(names);
});

test.skipIf(process.platform === 'win32')(
  'with no room on the disk a run ends with status 3, and later resumes',
  async () => {
    const [system, folder] = [generate('quadrics5'), scratchFolder()];
    const args = ['gb', '-', '--checkpoint', folder, '--stats'];
    const full = spawnSync('sh', ['-c', 'ulimit -f 32 && exec "$@"', 'sh', process.execPath, program, ...args], {
      input: system,
      encoding: 'utf8',
    });
    expect(full).toMatchObject({ status: 3, stderr: expect.stringMatching(/cannot write the checkpoint.*make room/) });
    const resumed = await modlift(args, system);
    expect([resumed.status, restoredCount(resumed.stderr) > 0]).toEqual([0, true]);
  },
);

test.each([
  ['solve', solve, ['x^2*(x^2 - 123456789/7)', 'y^2 - 2*x']],
  ['adjoint', adjoint, ['(y^2 - 1234567*x^3)*(x + 2) + y^5']],
])('every problem that %s poses is found again', async (_, command, system) => {
  const checkpoint = scratchFolder();
  const { statistics: first, ...answer } = await command(system, { checkpoint, prove: true });
  const files = imageFiles(checkpoint);
  const { statistics: second, ...again } = await command(system, { checkpoint, prove: true });
  expect(again).toEqual(answer);
  expect(imageFiles(checkpoint)).toEqual(files);
  expect(first.primes.length).toBeGreaterThan(0);
  expect(second.restoredPrimes).toEqual(expect.arrayContaining(first.primes));
});

test("a checkpoint's seed repeats a run's choices, and not its test prime", async () => {
  const folders = [scratchFolder(), scratchFolder()];
  await groebner('x^2-2', { checkpoint: folders[0], seed: 5 });
  cpSync(folders[0], folders[1], { recursive: true });
  const [a, b] = await Promise.all(
    folders.map(async (checkpoint) => (await groebner('x^2-2', { checkpoint })).statistics),
  );
  expect([a.seed, b.seed]).toEqual(['5', '5']);
  expect(a.testPrimes).not.toEqual(b.testPrimes);
});
