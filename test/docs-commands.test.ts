// Runs the manual's shell samples with the built command line: `npm test` builds it first.
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, describe, expect, test } from 'vitest';
import { members } from '../scripts/workspace.mjs';
import { blocksOf, pages, read, root } from './pages';

const scratch = mkdtempSync(join(tmpdir(), 'modlift-docs-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const scripts = Object.keys(JSON.parse(read('package.json')).scripts);
const published = members().flatMap(({ manifest }) => (manifest.private ? [] : [manifest.name]));

/** All that a sample can call besides the shell's own commands. Of npm, only `start` runs: the others' names are checked. */
const programs = {
  modlift: 'exec "$SAMPLE_NODE" "$SAMPLE_ROOT/apps/cli/dist/modlift.js" "$@"',
  npm: `action=$1; shift
    case $action in
      start) while [ $# -gt 0 ] && [ "$1" != -- ]; do shift; done; shift; exec modlift "$@" ;;
      test) ;;
      run) [ "$1" = --silent ] && shift; case $1 in ${scripts.join('|')}) ;; *) echo "no script $1"; exit 1 ;; esac ;;
      install) for name; do case $name in -*|git+*|fast-check|${published.join('|')}) ;; *) echo "no package $name"; exit 1 ;; esac; done ;;
      *) echo "npm $action is not run: mark the block as sh no-run"; exit 1 ;;
    esac`,
  ...Object.fromEntries(
    ['cat', 'cut', 'grep', 'head', 'sed', 'tail', 'wc'].map((name) => [name, `PATH=$SAMPLE_PATH exec ${name} "$@"`]),
  ),
};
mkdirSync(join(scratch, 'bin'));
for (const [name, body] of Object.entries(programs)) {
  writeFileSync(join(scratch, 'bin', name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
}

/** The samples of a page share a folder, which has the examples. Gives stdout and stderr together. */
async function shell(page, script) {
  if (/redis|\bworker\b|--cluster/i.test(script.replace(/#.*/g, ''))) {
    throw new Error('a sample that needs a server must be marked as sh no-run');
  }
  const cwd = join(scratch, page.replace(/\W/g, '-'));
  cpSync(join(root, 'examples'), join(cwd, 'examples'), { recursive: true });
  const env = { SAMPLE_NODE: process.execPath, SAMPLE_ROOT: root, SAMPLE_PATH: process.env.PATH };
  const prelude = `export PATH='${join(scratch, 'bin')}'; exec 2>&1 </dev/null\n`;
  const { code = 0, stdout } = await promisify(execFile)('/bin/sh', ['-ec', prelude + script], {
    cwd,
    env,
    timeout: 100_000,
    maxBuffer: 2 ** 26,
  }).catch((error) => error);
  return { status: code, output: stdout };
}

async function runScript({ page, code }) {
  const { status, output } = await shell(page, code);
  expect(status, output).toBe(0);
}

/** Each command after `$ ` must print the lines under it, in which `…` stands for any text. */
async function runTranscript({ page, code }) {
  for (const step of code.split(/^\$ /m).slice(1)) {
    const [, command, shown] = /^((?:.*\\\n)*.*)\n([\s\S]*)/.exec(step);
    const { status, output } = await shell(page, command);
    const pieces = shown.trimEnd().split('…');
    if (pieces.length === 1) expect(output.trimEnd()).toBe(pieces[0]);
    const pattern = pieces
      .map((piece) => piece.replace(/[^\w\s]/g, (sign) => (sign < '~' ? `\\${sign}` : sign)))
      .join('[^]*?');
    expect(output.trimEnd()).toMatch(new RegExp(`^${pattern}$`));
    if (shown.trim() === '') expect(status).toBe(0);
  }
}

/** Commands in the text and in tables, if they name an example. */
function inlineCommands(page) {
  const found = [...read(page).matchAll(/`(modlift [^`\n]*examples\/[^`\n]*)`/g)].map(([, code]) => code);
  return [...new Set(found)].map((code) => ({ page, place: `${page}: ${code}`, code }));
}

const blocks = pages.flatMap(blocksOf).filter(({ kind }) => /^(|sh|bash|console|text)$/.test(kind));
const isTranscript = ({ code }) => code.startsWith('$ ');
const named = (samples) => samples.map((sample) => [sample.place, sample]);

describe.skipIf(process.platform === 'win32')('the shell samples', () => {
  test.each(named(blocks.filter(isTranscript)))('%s prints what it shows', (_, sample) => runTranscript(sample));

  const plain = blocks.filter((block) => /sh$/.test(block.kind) && !isTranscript(block));
  test.each(named([...plain, ...pages.flatMap(inlineCommands)]))('%s succeeds', (_, sample) => runScript(sample));

  test('a wrong sample fails', async () => {
    await runTranscript({ page: 'own', code: '$ echo "1 (2) 3"\n1 (…) 3\n' });
    await expect(runTranscript({ page: 'own', code: '$ echo 1\n2…\n' })).rejects.toThrow();
    for (const code of [
      'modlift gb --no-such-flag\necho',
      'npm run no-such-script',
      'npm install @modlift/none',
      'ls',
    ]) {
      await expect(runScript({ page: 'own', code })).rejects.toThrow();
    }
  });
});
