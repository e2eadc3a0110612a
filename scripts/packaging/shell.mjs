import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** What a user's shell would hold: nothing of the npm script that runs this check, and none of the workspace's tools. */
const userEnvironment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_(registry|cache))|INIT_CWD)/.test(name)),
  ),
  PATH: process.env.PATH.replace(/[^:;]*node_modules[/\\]\.bin[:;]/g, ''),
};

/** Runs a command in a folder. It fails with what the command printed, or if it does not end. */
export async function shell(folder, [command, ...args], environment = {}) {
  const options = { cwd: folder, env: { ...userEnvironment, ...environment }, timeout: 600_000, maxBuffer: 2 ** 28 };
  return promisify(execFile)(command, args, options).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout?.slice(-4000)}`);
  });
}

/** Makes an empty project, and installs one thing in it, or a list. Nothing is hoisted, so an undeclared dependency is missing. */
export async function installAlone(folder, what, overrides = {}) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, overrides }));
  await shell(folder, [
    'npm',
    'install',
    '--install-strategy=nested',
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    ...[what].flat(),
  ]);
}
