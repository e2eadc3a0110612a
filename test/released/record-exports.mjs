import ts from 'typescript';
import { declarationsOf, exportsOf, isPrivate, membersOf, targetOf } from './declarations.mjs';

const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);

/** A text for each type parameter of a declaration, in angle brackets if there are any. */
function typeList({ declarations: [{ typeParameters }] }, textOf) {
  return typeParameters ? `<${typeParameters.map(textOf).join(', ')}>` : '';
}

function kindOf(checker, { symbol, isValue }) {
  if (!isValue) return 'type';
  if (symbol.flags & ts.SymbolFlags.Class) return 'class';
  return checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0 ? 'function' : 'constant';
}

/**
 * A program that compiles while each export is assignable to its released declaration. Users get instances only from
 * the packages, so the name of an exported class stands for the present class, and its members are checked apart.
 */
function signaturesOf(declarations, checker, exported) {
  const names = new Map();
  function nameOf(symbol) {
    if (!names.has(symbol)) {
      const namesakes = [...names.keys()].filter(({ name }) => name === symbol.name).length;
      names.set(symbol, namesakes === 0 ? symbol.name : `${symbol.name}${namesakes + 1}`);
    }
    return names.get(symbol);
  }
  const isTopLevel = (symbol) =>
    symbol?.declarations?.some(
      (node) => declarations.isOwn(node.getSourceFile()) && ts.isSourceFile(statementOf(node).parent ?? node),
    );

  const isClass = (symbol) => symbol.flags & ts.SymbolFlags.Class;
  const homeOf = (symbol) => isClass(symbol) && exported.find((one) => one.symbol === symbol);
  const isProtected = (node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Protected;
  const outsideImports = new Set();

  /** The text of a declaration with only its public members, in which each name is that of this one file. */
  function flattened(node) {
    if (ts.isClassElement(node) && (isPrivate(node) || isProtected(node)))
      return ts.isConstructorDeclaration(node) ? node.getText() : '';
    const isName = ts.isIdentifier(node) || ts.isQualifiedName(node) || ts.isPropertyAccessExpression(node);
    const symbol = isName && targetOf(checker, checker.getSymbolAtLocation(node));
    if (symbol && isTopLevel(symbol)) {
      const isBaseClass = homeOf(symbol) && ts.isExpressionWithTypeArguments(node.parent);
      return `${isBaseClass ? 'Released' : ''}${nameOf(symbol)}`;
    }
    const clause = isName && checker.getSymbolAtLocation(node)?.declarations?.find(ts.isImportClause);
    if (clause) outsideImports.add(clause.parent.getText());
    let [text, position] = ['', node.getStart()];
    const source = node.getSourceFile().text;
    ts.forEachChild(node, (child) => {
      text += source.slice(position, child.getStart()) + flattened(child);
      position = child.end;
    });
    return (text + source.slice(position, node.end)).replace(/^import\("[^"]*"\)\./, '');
  }

  const namespaceOf = (module) => `$${module.replace('@modlift/', '').replaceAll('-', '_')}`;
  const checks = exported.flatMap(({ module, name, symbol, isValue }) => {
    const [present, released] = [`${namespaceOf(module)}.${name}`, nameOf(symbol)];
    if (isValue) return `${present} satisfies typeof ${isClass(symbol) ? 'Released' : ''}${released};`;
    const list = typeList(symbol, () => 'any');
    if (isClass(symbol)) return `({}) as ${present}${list} satisfies Released${released}${list};`;
    // Whether a type may widen or narrow shows in the functions that take or return it.
    return `true satisfies Comparable<${present}${list}, ${released}${list}>;`;
  });

  const lines = ['type Comparable<A, B> = [A] extends [B] ? true : [B] extends [A] ? true : false;'];
  // Flattening adds to the names, and a map's iterator reaches what is added.
  for (const [symbol, name] of names) {
    const home = homeOf(symbol);
    for (const node of symbol.declarations) {
      const text = flattened(statementOf(node))
        .replace(/^export /, '')
        .replace(/\s+/g, ' ');
      lines.push(home ? text.replace(`class ${name}`, `class Released${name}`) : text);
    }
    if (!home) continue;
    const present = `${namespaceOf(home.module)}.${home.name}${typeList(symbol, (parameter) => parameter.name.text)}`;
    lines.push(`type ${name}${typeList(symbol, flattened)} = ${present};`);
  }
  const imports = declarations.entries.map(({ name }) => `import * as ${namespaceOf(name)} from '${name}';`);
  return `${[[...outsideImports, ...imports], lines, checks].map((part) => part.join('\n')).join('\n\n')}\n`;
}

/** The texts of `exports.txt`, with a line `package kind name members…` for each export, and of `signatures.txt`. */
export function recordExports(root) {
  const declarations = declarationsOf(root);
  const program = declarations.compile();
  const checker = program.getTypeChecker();
  const exported = exportsOf(declarations, program);
  const lines = exported.map((one) =>
    [one.module, kindOf(checker, one), one.name, ...membersOf(declarations, checker, one.symbol)].join(' '),
  );
  return { exports: `${lines.join('\n')}\n`, signatures: signaturesOf(declarations, checker, exported) };
}
