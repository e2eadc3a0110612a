import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { groebner } from 'modlift';
import { expect, onTestFinished, test } from 'vitest';
import { chart } from '../bench/chart.mjs';
import { digestBasis } from '../bench/digest.mjs';
import { generate } from '../bench/families.mjs';
import { measure } from '../bench/measure.mjs';
import { table } from '../bench/table.mjs';

test.each([
  ['cyclic5', 70],
  ['katsura5-fp', 16],
  ['eco6', 16],
  ['noon3', 21],
  ['reimer4', 36],
  ['quadrics4', 16],
])('%s has its known number of solutions', async (name, degree) => {
  expect(await groebner(generate(name))).toMatchObject({ dimension: 0, degree });
});

test("answers are compared across the programs' spellings, and a changed coefficient shows", async () => {
  const folder = mkdtempSync(join(tmpdir(), 'modlift-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const digest = (text) => {
    writeFileSync(join(folder, 'result'), text);
    return digestBasis(join(folder, 'result'), { field: { characteristic: 0 }, ordering: { kind: 'global' } });
  };
  const ours = await digest('# ring\nx*y-2\nx^12+3/2*y-1\n');
  expect(await digest('#---\n[2*x^12+3*y^1-2, \n1*x^1*y^1-2]:\n')).toBe(ours);
  expect(await digest('x*y-2\nx^12+3/2*y+1\n')).not.toBe(ours);
});

test('a run that does not end, or fails, is reported as such', async () => {
  expect(await measure([process.execPath, '-e', 'setInterval(() => {}, 1000)'], 0.2)).toEqual({
    status: 'timeout',
    seconds: 0.2,
  });
  expect((await measure([process.execPath, '-e', 'process.exit(1)'], 60)).status).toBe('failed');
});

test('a ratio with a run that timed out is only a bound', () => {
  const done = (seconds, digest) => ({ status: 'done', seconds, digest });
  const rows = [
    { system: 'a<b', results: [done(1, 'p'), done(2, 'q')] },
    { system: 'c', results: [done(1, 'p'), { status: 'timeout', seconds: 8 }] },
  ];
  const data = { title: 'T', machine: 'M', runs: 1, programs: ['ours', 'peer'], rows };
  expect(table(data)).toMatch(/0\.50 \| DIFFERENT.*over 8.*< 0\.13.*\*\*< 0\.25\*\*/s);
  expect(chart(data)).toMatch(/a&#60;b.*over 8/s);
});
