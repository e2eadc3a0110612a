// `npm run api`: writes docs/api from the libraries' sources. With --check it fails if docs/api is not what it would write.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Application, Converter, TSConfigReader } from 'typedoc';
import { members, root } from './workspace.mjs';

const target = join(root, 'docs/api');
const libraries = members().filter(({ manifest }) => manifest.exports);
const isFrontDoor = ({ manifest }) => manifest.name === 'modlift';
const nameOf = (folder) => folder.replace('packages/', '');

async function generate(out) {
  const settings = {
    // A type is described on the first page that exports it, and the front door exports those of others.
    entryPoints: libraries
      .toSorted((a, b) => isFrontDoor(a) - isFrontDoor(b))
      .map(({ folder }) => `${folder}/src/index.ts`),
    tsconfig: 'tsconfig.json',
    plugin: ['typedoc-plugin-markdown'],
    out,
    router: 'module',
    readme: 'none',
    logLevel: 'Error',
    skipErrorChecking: true,
    disableSources: true,
    excludeExternals: true,
    excludeInternal: true,
    groupOrder: ['Functions', 'Classes', 'Variables', '*'],
    hidePageHeader: true,
    hideBreadcrumbs: true,
    useCodeBlocks: true,
    expandObjects: true,
    expandParameters: true,
    parametersFormat: 'table',
    propertiesFormat: 'table',
    typeDeclarationFormat: 'table',
    tableColumnSettings: { hideInherited: true, hideOverrides: true, hideModifiers: true, hideSources: true },
  };
  const app = await Application.bootstrapWithPlugins(settings, [new TSConfigReader()]);
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.children) module.name = module.name.replace(/\/src$/, '');
  });
  await app.generateOutputs(await app.convert());
}

function pagesIn(folder) {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return new Map(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
}

async function currentPages() {
  const scratch = mkdtempSync(join(tmpdir(), 'modlift-api-'));
  process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
  await generate(scratch);
  const pages = pagesIn(scratch);
  const rows = libraries.map(({ folder, manifest: { name, description } }) => {
    const page = `${nameOf(folder)}.md`;
    pages.set(page, pages.get(page).replace(/^# .*/, `# ${name}\n\n${description}.`));
    return `| [\`${name}\`](${page}) | ${description} |\n`;
  });
  const head = '# API reference\n\n`npm run api` writes these pages from the source.\n\n| package | |\n| --- | --- |\n';
  return pages.set('README.md', head + rows.join(''));
}

process.chdir(root);
const pages = await currentPages();
if (process.argv.includes('--check')) {
  const old = pagesIn(target);
  const stale = [...new Set([...pages.keys(), ...old.keys()])].filter((name) => pages.get(name) !== old.get(name));
  if (stale.length > 0) console.error(`docs/api is out of date (${stale.join(', ')}): run npm run api`);
  process.exitCode = stale.length > 0 ? 1 : 0;
} else {
  rmSync(target, { recursive: true, force: true });
  mkdirSync(target);
  for (const [name, text] of pages) writeFileSync(join(target, name), text);
}
