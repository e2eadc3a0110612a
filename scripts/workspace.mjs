// Installs and builds the workspace with nothing but Node and npm, and only when something has changed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

// While npm installs this repository as a dependency, these settings are meant for that installation, not for ours.
const foreignSetting =
  /^npm_config_(global|location|prefix|local_prefix|omit|include|production|dry_run|package_lock)$/i;

const environment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !foreignSetting.test(name) && !/^path$/i.test(name)),
  ),
  // Turbo needs pnpm in an absolute folder of PATH.
  PATH: join(root, 'node_modules', '.bin') + delimiter + process.env.PATH,
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_NO_UPDATE_NOTIFIER: '1',
};

/** Runs a tool in the workspace's root, and exits with its status if it fails. */
export function run(command, args, stdout = 'inherit') {
  const options = { cwd: root, env: environment, stdio: ['ignore', stdout, 'inherit'] };
  const { status, error } = spawnSync(command, args, { ...options, shell: process.platform === 'win32' });
  if (error) console.error(`Cannot run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

function filesUnder(path) {
  return readdirSync(join(root, path), { withFileTypes: true })
    .filter(({ name }) => !/^(node_modules|dist|test|\..*|.*\.generated\.ts|.*\.md)$/.test(name))
    .flatMap((entry) => (entry.isDirectory() ? filesUnder(join(path, entry.name)) : [join(path, entry.name)]));
}

/** Does the work unless it was last done on files with this content. */
function whenChanged(name, files, work, force = false) {
  const hash = createHash('sha256');
  for (const file of files.toSorted()) hash.update(file).update(readFileSync(join(root, file)));
  const digest = hash.digest('hex');
  const stamp = join(root, 'node_modules', `.modlift-${name}`);
  if (!force && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  work();
  writeFileSync(stamp, digest);
}

/** Installs the locked dependencies. Like the build it writes to stderr, which leaves stdout to results. */
export function install() {
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const flags = [
    '--frozen-lockfile',
    '--prod=false',
    '--config.confirmModulesPurge=false',
    '--config.updateNotifier=false',
  ];
  const args = ['exec', '--yes', '--', packageManager, 'install', ...flags];
  whenChanged('installed', ['pnpm-lock.yaml'], () => run('npm', args, process.stderr));
}

/** Runs a turbo task in every package, or in those that the arguments choose. */
export function turbo(task, ...args) {
  run('turbo', ['run', task, '--concurrency=100%', '--output-logs=errors-only', ...args], process.stderr);
}

/** Builds the command line alone, and returns the path of its program. */
export function buildCommandLine() {
  const { name, bin } = JSON.parse(readFileSync(join(root, 'apps/cli/package.json'), 'utf8'));
  const program = join(root, 'apps/cli', bin.modlift);
  const sources = [
    'pnpm-lock.yaml',
    'tsconfig.json',
    'scripts/cli-bundles.mjs',
    'scripts/embed-kernel.mjs',
    ...filesUnder('packages'),
    ...filesUnder('apps/cli'),
  ];
  whenChanged('built', sources, () => turbo('build', `--filter=${name}`), !existsSync(program));
  return program;
}

/** The workspace's packages and apps, each with its folder and the content of its package.json. */
export function members() {
  return ['packages', 'apps']
    .flatMap((group) => readdirSync(join(root, group)).map((name) => `${group}/${name}`))
    .filter((folder) => existsSync(join(root, folder, 'package.json')))
    .map((folder) => ({ folder, manifest: JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8')) }));
}
