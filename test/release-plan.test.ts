import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import getReleasePlan from '@changesets/get-release-plan';
import { expect, onTestFinished, test } from 'vitest';
import { members } from '../scripts/workspace.mjs';
import { root } from './pages';

const published = members().flatMap(({ manifest }) => (manifest.private ? [] : [manifest.name]));

async function stepsPastZero(workspace) {
  const { releases } = await getReleasePlan(workspace);
  return releases.filter(({ newVersion }) => !newVersion.startsWith('0.')).map(({ name }) => name);
}

/** The workspace's manifests, with one changeset in place of the pending ones. */
function workspaceWith(names, step) {
  const copy = mkdtempSync(join(tmpdir(), 'modlift-plan-'));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  const manifests = members().map(({ folder }) => `${folder}/package.json`);
  for (const file of [...manifests, 'package.json', 'pnpm-workspace.yaml', '.changeset/config.json']) {
    cpSync(join(root, file), join(copy, file));
  }
  writeFileSync(
    join(copy, '.changeset/a.md'),
    `---\n${names.map((name) => `'${name}': ${step}\n`).join('')}---\n\nA.\n`,
  );
  return copy;
}

test('the pending changesets leave every package at 0.x', async () => {
  expect(await stepsPastZero(root)).toEqual([]);
});

test('a minor step of every package takes no dependent to 1.0.0, as a narrow range of a peer would', async () => {
  expect(await stepsPastZero(workspaceWith(published, 'minor'))).toEqual([]);
});

test('a major step is found', async () => {
  expect(await stepsPastZero(workspaceWith(['@modlift/f4'], 'major'))).toEqual(['@modlift/f4']);
});
