// Finds the types that a public signature mentions and a user cannot import.
import ts from 'typescript';

const isHidden = (node) =>
  (node.name && ts.isPrivateIdentifier(node.name)) ||
  (ts.isClassElement(node) && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) ||
  ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal');

/** The names of types in a declaration, outside its code and its hidden members. */
function mentionsIn(node, isTypeOnly, found = []) {
  // Nobody can construct a class that is exported as a type.
  if (isHidden(node) || (isTypeOnly && ts.isConstructorDeclaration(node))) return found;
  if (ts.isTypeReferenceNode(node)) found.push(node.typeName);
  if (ts.isExpressionWithTypeArguments(node)) found.push(node.expression);
  const isCode = (child) =>
    child === node.body || (child === node.initializer && (node.type || !ts.isFunctionLike(child)));
  ts.forEachChild(node, (child) => void (isCode(child) || mentionsIn(child, isTypeOnly, found)));
  return found;
}

/**
 * Takes a program, and the `name`, the `folder` and the `index` file of each library. A type may come from the index of
 * the library that declares it, but a library that `standsAlone` exports all that its own declarations mention.
 */
export function unexportedTypes(program, libraries) {
  const checker = program.getTypeChecker();
  const target = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const exportsOf = new Map(
    libraries.map((library) => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(library.index));
      return [library, new Map(checker.getExportsOfModule(module).map((alias) => [target(alias), alias]))];
    }),
  );
  const homeOf = (node) => libraries.find(({ folder }) => node?.getSourceFile().fileName.startsWith(`${folder}/src/`));
  const faults = new Set();
  for (const [library, exported] of exportsOf) {
    for (const [{ name, declarations }, alias] of exported) {
      const isTypeOnly = alias.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
      // The signature of an overloaded function's body is not public.
      const isPublic = ({ body }) => !body || declarations.length === 1;
      for (const mention of declarations.filter(isPublic).flatMap((node) => mentionsIn(node, isTypeOnly))) {
        const type = target(checker.getSymbolAtLocation(mention));
        const home = homeOf(type.declarations?.[0]);
        if (!home || type.flags & ts.SymbolFlags.TypeParameter || exported.has(type)) continue;
        const owner = library.standsAlone && homeOf(mention) === library ? library : home;
        if (!exportsOf.get(owner).has(type))
          faults.add(`${owner.name} does not export ${type.name}, which ${name} mentions`);
      }
    }
  }
  return [...faults];
}
