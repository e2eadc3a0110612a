// The first step of the build for browsers: all sources as one list of top-level statements, and what each one needs.
import { resolve } from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';

/** Stands for `import()` of the module of this index. */
export const lazyImport = /\bimport\("lazy:(\d+)"\)/g;

/** Bundles the modules, and all that they import on demand, into one scope. Gives its text and the modules' paths. */
async function bundle(entries, settings) {
  const common = {
    ...settings,
    absWorkingDir: process.cwd(),
    bundle: true,
    format: 'esm',
    write: false,
    outdir: 'dist',
  };
  const { inputs } = (await build({ ...common, entryPoints: entries, metafile: true })).metafile;
  const paths = entries.map((path) => resolve(path));
  const indexOf = new Map();
  for (const [importer, { imports }] of Object.entries(inputs)) {
    for (const { kind, path, original, external } of imports) {
      if (kind !== 'dynamic-import' || external) continue;
      if (!paths.includes(resolve(path))) paths.push(resolve(path));
      indexOf.set([resolve(importer), original].join(), paths.indexOf(resolve(path)));
    }
  }
  const markLazy = ({ kind, importer, path }) => {
    const index = indexOf.get([importer, path].join());
    return kind === 'dynamic-import' && index !== undefined ? { path: `lazy:${index}`, external: true } : undefined;
  };
  const marker = { name: 'mark-lazy', setup: ({ onResolve }) => onResolve({ filter: /./ }, markLazy) };
  const contents = paths.map((path, index) => `export * as module${index} from ${JSON.stringify(path)};`).join('\n');
  const plugins = [marker, ...settings.plugins];
  const { outputFiles } = await build({ ...common, plugins, stdin: { contents, resolveDir: '.' } });
  return { text: outputFiles[0].text, paths };
}

/** The names that a statement declares. */
function declaredBy(node) {
  if (ts.isIdentifier(node)) return [node.text];
  if (node.name) return declaredBy(node.name);
  const parts = node.declarationList?.declarations ?? node.importClause?.namedBindings?.elements ?? node.elements;
  return (parts ?? []).flatMap(declaredBy);
}

/** esbuild renames inner variables that would hide a top-level one, so every identifier but a property's counts. */
function variablesIn(node, found = []) {
  const { parent } = node;
  const isProperty =
    (parent.name === node && !ts.isShorthandPropertyAssignment(parent)) || parent.propertyName === node;
  if (ts.isIdentifier(node) && !isProperty) found.push(node);
  ts.forEachChild(node, (child) => void variablesIn(child, found));
  return found;
}

/** The exports of each module, from esbuild's `__export(namespace, { name: () => variable })`, and the other statements. */
function separateExports(statements) {
  const namespaces = new Map();
  const rest = statements.slice(0, -1).filter(({ expression }) => {
    if (expression?.expression?.text !== '__export') return true;
    const [{ text }, { properties }] = expression.arguments;
    namespaces.set(text, new Map(properties.map(({ name, initializer }) => [name.text, initializer.body.text])));
    return false;
  });
  const exported = [];
  for (const { name, propertyName } of statements.at(-1).exportClause.elements) {
    exported[name.text.replace('module', '')] = namespaces.get(propertyName.text);
  }
  return { exported, rest };
}

/**
 * Gives `modules`, the entries first, each with its `path` and a map `exports` from names to variables, and `statements`
 * in the order of evaluation. A statement has its source `file`, its `text`, the variables that it `declares`, its
 * `references` to top-level variables, and the modules that it `loads`.
 * @throws Error for a statement that declares nothing, since no chunk could be found for it.
 */
export async function flatten(entries, settings) {
  const { text, paths } = await bundle(entries, settings);
  const source = ts.createSourceFile('flat.js', text, ts.ScriptTarget.Latest, true);
  const { exported, rest } = separateExports(source.statements);
  const modules = paths.map((path, index) => ({ path, exports: exported[index] }));
  const topLevel = new Set(rest.flatMap(declaredBy));
  let file = '';
  const statements = rest.map((node) => {
    const [text, declares] = [node.getText(), declaredBy(node)];
    if (declares.length === 0) throw new Error(`the build for browsers cannot place this statement: ${text}`);
    file = /^\s*\/\/ (.*)/.exec(node.getFullText())?.[1] ?? file;
    const references = variablesIn(node)
      .filter(({ text }) => topLevel.has(text))
      .map((variable) => ({
        name: variable.text,
        offset: variable.getStart() - node.getStart(),
        isAssigned: ts.isAssignmentTarget(variable),
        isShorthand: ts.isShorthandPropertyAssignment(variable.parent),
      }));
    const loads = Array.from(text.matchAll(lazyImport), ([, index]) => modules[index]);
    return { file: resolve(file), text, declares, references, loads };
  });
  return { modules, statements };
}
