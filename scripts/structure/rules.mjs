// Which package may import what.
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import ts from 'typescript';

/** Everything else runs in a browser unchanged. */
const forNodeOnly = [
  'packages/threads/',
  'packages/cluster/',
  'packages/modlift/src/executor.ts',
  'packages/modlift/src/long-job.ts',
  'apps/cli/',
];

/** Every other library is core, and brings nothing from outside with it. */
const withOutsideDependencies = ['@modlift/formats', '@modlift/threads', '@modlift/cluster', 'modlift'];

/** The apps ask for results. One that needs these would be computing them. */
const engines = ['@modlift/buchberger', '@modlift/division', '@modlift/f4', '@modlift/fglm', '@modlift/univariate'];

/** Kernels compile this source into their binaries, so it need not be published. */
const kernelArithmetic = '@modlift/number-theory/assembly/word';

const packageOf = (specifier) => /^(?:@[^/]+\/)?[^/]+/.exec(specifier)[0];
const isOurs = (name) => name === 'modlift' || name.startsWith('@modlift/');
const isApp = ({ folder }) => folder.startsWith('apps/');

function* faultsOfManifest(member, order) {
  const { name, exports = {}, dependencies = {}, peerDependencies, devDependencies } = member.manifest;
  if (!order.includes(name)) yield `${name} is not in the table of docs/packages.md`;
  for (const other of Object.keys({ ...dependencies, ...peerDependencies, ...devDependencies }).filter(isOurs)) {
    if (order.indexOf(other) >= order.indexOf(name)) yield `${other} is not above ${name} in docs/packages.md`;
  }
  const hasInternal = member.sources.some(({ path }) => path === `${member.folder}/src/internal.ts`);
  if (hasInternal !== './internal' in exports) yield 'src/internal.ts and the export "./internal" go together';
  if (isApp(member) || withOutsideDependencies.includes(name)) return;
  for (const other of Object.keys(dependencies)) if (!isOurs(other)) yield `a core package depends on ${other}`;
}

function faultOfImport(member, path, specifier) {
  const { dependencies, peerDependencies, devDependencies } = member.manifest;
  if (specifier.startsWith('.')) {
    return !posix.join(posix.dirname(path), specifier).startsWith(`${member.folder}/`) && 'is outside the package';
  }
  const name = packageOf(specifier);
  const isForNode = isBuiltin(specifier) || forNodeOnly.includes(`${name.replace('@modlift', 'packages')}/`);
  if (isForNode && !forNodeOnly.some((place) => path.startsWith(place))) return 'does not run in a browser';
  if (isBuiltin(specifier)) return false;
  // The apps and the build for browsers are bundles, so their users need not install what they import.
  const isBundled = isApp(member) || path.endsWith('.browser.ts');
  const range = { ...(isBundled && devDependencies), ...peerDependencies, ...dependencies }[name];
  if (!range) return 'is not a declared dependency';
  if (path.startsWith(`${member.folder}/assembly/`))
    return specifier !== kernelArithmetic && `is not ${kernelArithmetic}, the one source that kernels share`;
  if (isOurs(name) && specifier === `${name}/internal`) {
    if (range !== 'workspace:*') return 'may change in any release, so the dependency must be "workspace:*"';
  } else if (isOurs(name) && name !== specifier) {
    return "is neither its package's index nor its internal entry point";
  }
  return isApp(member) && engines.includes(name) && 'is an engine, and the apps hold no algebra';
}

/**
 * What is wrong with the workspace's members, each a `{ folder, manifest, sources: [{ path, text }] }`.
 * `order` lists their names so that each depends only on earlier ones.
 */
export function* faultsOf(members, order) {
  for (const name of order) {
    if (!members.some(({ manifest }) => manifest.name === name)) yield `docs/packages.md: there is no package ${name}`;
  }
  for (const member of members) {
    for (const fault of faultsOfManifest(member, order)) yield `${member.folder}/package.json: ${fault}`;
    for (const { path, text } of member.sources) {
      if (path === `${member.folder}/src/index.ts` && text.includes('@internal'))
        yield `${path}: an internal export belongs in internal.ts`;
      for (const { fileName } of ts.preProcessFile(text, true, true).importedFiles) {
        const fault = faultOfImport(member, path, fileName);
        if (fault) yield `${path}: ${fileName} ${fault}`;
      }
    }
  }
}
