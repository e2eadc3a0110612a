// What a checkout promises, as TypeScript sees it. Declarations are emitted first, which drops all that is `@internal`.
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';

/** The module name and the entry point, without its extension, of each package. */
function entriesOf(root) {
  return readdirSync(join(root, 'packages')).map((folder) => ({
    name: JSON.parse(readFileSync(join(root, 'packages', folder, 'package.json'), 'utf8')).name,
    path: join(root, 'packages', folder, 'src', 'index'),
  }));
}

/** The public declarations of a checkout. `compile` adds files to them, given by name and text. */
export function declarationsOf(root) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const entries = entriesOf(root);
  const ambient = fileNames.filter((name) => name.endsWith('.d.ts'));
  const emitting = { ...options, noEmit: false, noCheck: true, emitDeclarationOnly: true, removeComments: true };
  const emitted = new Map();
  ts.createProgram([...entries.map(({ path }) => `${path}.ts`), ...ambient], emitting).emit(undefined, (name, text) =>
    emitted.set(resolve(name), text),
  );

  function compile(more = {}) {
    const added = Object.entries(more).map(([name, text]) => [join(root, name), text]);
    const texts = new Map([...emitted, ...added]);
    const paths = Object.fromEntries(entries.map(({ name, path }) => [name, [`${path}.d.ts`]]));
    const host = ts.createCompilerHost(options, true);
    const isSource = (name) => emitted.has(resolve(name).replace(/\.ts$/, '.d.ts'));
    host.fileExists = (name) => texts.has(resolve(name)) || (!isSource(name) && ts.sys.fileExists(name));
    host.readFile = (name) => texts.get(resolve(name)) ?? ts.sys.readFile(name);
    const roots = [...Object.values(paths).flat(), ...added.map(([name]) => name)];
    return ts.createProgram(roots, { ...options, paths, skipLibCheck: false }, host);
  }
  return { entries, compile, isOwn: (file) => emitted.has(resolve(file.fileName)) };
}

export const targetOf = (checker, symbol) =>
  symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

export const isPrivate = (node) =>
  Boolean(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) ||
  (node.name !== undefined && ts.isPrivateIdentifier(node.name));

/** Each export with its package, its name, the symbol that it stands for, and whether it exists at run time. */
export function exportsOf({ entries }, program) {
  const checker = program.getTypeChecker();
  return entries.flatMap(({ name: module, path }) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(`${path}.d.ts`)))
      .map((alias) => {
        const symbol = targetOf(checker, alias);
        const isTypeOnly = alias.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
        return {
          module,
          name: alias.name,
          symbol,
          isValue: !isTypeOnly && Boolean(symbol.flags & ts.SymbolFlags.Value),
        };
      })
      .filter(({ symbol }) => symbol.declarations?.length > 0),
  );
}

/** The public members that the checkout declares for a type, or for any alternative of a union. Optional ones count. */
export function membersOf({ isOwn }, checker, symbol) {
  if (!(symbol.flags & ts.SymbolFlags.Type)) return [];
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const names = (type.isUnion() ? type.types : [type])
    .flatMap((alternative) => checker.getPropertiesOfType(alternative))
    .filter(({ declarations = [] }) => declarations.some((node) => isOwn(node.getSourceFile()) && !isPrivate(node)))
    .map(({ name }) => name.replace(/^__@(\w+)@\d+$/, '[Symbol.$1]'));
  return [...new Set(names)].sort();
}
