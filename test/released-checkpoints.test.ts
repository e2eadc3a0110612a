import { cpSync, existsSync, readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { adjoint, decompose, eliminate, groebner, normalize, primes, radical, reduce, solve } from 'modlift';
import { expect, test } from 'vitest';
import { scratchFolder } from '../apps/cli/test/program';
import { imageFiles, primesInFile } from '../apps/cli/test/stored-primes';
import { jobs, optionsOf } from './released/jobs.mjs';
import { pathOf, releases } from './released/releases';

const functions = { gb: groebner, solve, radical, primes, decompose, reduce, eliminate, normalize, adjoint };

function run(job, options) {
  const operands = job.second ? [job.system, job.second] : [job.system];
  return functions[job.command](...operands, { ...optionsOf(job), ...options });
}

/** A release whose checkpoints are like those of an earlier one keeps none. */
const recorded = releases
  .filter((release) => existsSync(pathOf(release, 'checkpoints')))
  .flatMap((release) => readdirSync(pathOf(release, 'checkpoints')).map((id) => [id, release]));

test('every job has a checkpoint', () => {
  expect(new Set(recorded.map(([id]) => id))).toEqual(new Set(Object.keys(jobs)));
});

test.each(recorded)(
  'the checkpoint %s of the release %s resumes with the primes of every problem',
  async (id, release) => {
    const checkpoint = scratchFolder();
    cpSync(pathOf(release, 'checkpoints', id), checkpoint, { recursive: true });
    const problems = imageFiles(checkpoint).map((file) => ({ name: basename(file), stored: primesInFile(file) }));
    const stored = problems.flatMap((problem) => problem.stored);
    expect(stored.length).toBeGreaterThan(3);

    // The checkpoint's own seed makes the choices that led to its problems.
    const warnings = [];
    const { statistics, ...resumed } = await run(jobs[id], { checkpoint, onWarning: (text) => warnings.push(text) });
    const isUsed = (prime) => statistics.restoredPrimes.includes(prime) && statistics.primes.includes(prime);
    expect(
      problems.filter((problem) => !problem.stored.every(isUsed)),
      'problems with unused primes',
    ).toEqual([]);
    expect(statistics.primes.filter((prime) => !stored.includes(prime)).length, 'new primes').toBeLessThanOrEqual(2);
    expect(warnings).toEqual([]);

    const { statistics: _, ...fresh } = await run(jobs[id], { seed: 1 });
    expect(resumed).toEqual(fresh);
  },
);
