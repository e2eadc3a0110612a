// The workspace's npm scripts. Each installs what it needs first.
import { servePlayground } from './serve.mjs';
import { install, run, turbo } from './workspace.mjs';

const [script, ...args] = process.argv.slice(2);
const scripts = {
  api: () => {
    turbo('kernel');
    run('node', ['scripts/api.mjs', ...args]);
  },
  build: () => turbo('build', ...args),
  lint: () => run('biome', ['check', '--error-on-warnings', ...args]),
  playground: async () => {
    turbo('build', '--filter=@modlift/playground');
    console.log(`The playground is at ${(await servePlayground(4173)).url} until you press Ctrl-C.`);
  },
  structure: () => {
    turbo('kernel');
    run('node', ['scripts/structure/check.mjs']);
    run('knip', ['--no-progress', '--no-config-hints', ...args]);
    run('node', ['scripts/api.mjs', '--check']);
  },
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
await scripts[script]();
