// The workspace's npm scripts. Each installs what it needs first.
import { install, run, turbo } from './workspace.mjs';

const [script, ...args] = process.argv.slice(2);
const scripts = {
  build: () => turbo('build', ...args),
  lint: () => run('biome', ['check', '--error-on-warnings', ...args]),
  test: () => {
    turbo('build');
    run('vitest', ['run', ...args]);
  },
  'test:packages': () => {
    turbo('build');
    run('node', ['scripts/packaging/check.mjs', ...args]);
  },
  typecheck: () => {
    turbo('kernel');
    run('tsc', args);
  },
};
install();
scripts[script]();
