// The front door's ESM build for browsers. Bundlers split code between files, and a file holds much that its first
// caller never needs. This splits between top-level statements, into files that any bundler then keeps apart.
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { forBrowsers } from '../for-browsers.mjs';
import { flatten, lazyImport } from './flatten.mjs';
import { Graph } from './graph.mjs';
import { isPackedKernel, packedKernels } from './kernels.mjs';
import { rare } from './rare.mjs';

const RUNTIME = 'on-demand.js';

const settings = {
  target: 'es2022',
  tsconfig: '../../tsconfig.json',
  external: ['@rgrove/parse-xml'],
  plugins: [forBrowsers, packedKernels],
};

/**
 * Rollup refuses chunks in a script, which is how Vite 7 builds a user's worker. It makes none if what is imported on
 * demand is also imported at once. This statement does so only where it is not dropped: Rollup alone takes a look at an
 * unknown global for an effect, and Vite declares this one in just the builds that can load chunks.
 */
const keepForScripts = (variable) =>
  `const forScripts = /* @__PURE__ */ Object(typeof __vitePreload !== 'undefined' && __vitePreload, typeof __webpack_require__ === 'undefined' && ${variable});`;

/** An entry point is a module that is imported on demand, or a function of the index. It gets a file of its own. */
function entryPoints(graph, [index, internal, , ...lazy]) {
  const isAsync = ([, variable]) => graph.declaring(variable).text.startsWith('async function');
  const functions = [...index.exports].filter(isAsync).map(([name, variable]) => ({
    name,
    file: `function-${name}.js`,
    exports: new Map([[name, variable]]),
  }));
  for (const [place, module] of lazy.entries()) module.file = `${basename(module.path, '.ts')}-${place}.js`;
  const eager = { exports: new Map([...index.exports].filter((entry) => !isAsync(entry))) };
  for (const entry of [eager, internal, ...functions, ...lazy]) entry.closure = graph.closure(entry.exports.values());
  return { eager, internal, functions, lazy };
}

/** All that an entry point may import on demand, sooner or later, and the entry point itself. */
function reachableFrom(entries) {
  const found = new Set(entries);
  for (const { closure } of found) for (const { loads } of closure) for (const module of loads) found.add(module);
  return [...found];
}

class Writer {
  files = new Map();
  #fileOf = new Map();

  constructor(graph, modules, rareVariables, firstPath) {
    Object.assign(this, { graph, modules, rareVariables, firstPath });
  }

  #import(variables, own) {
    const byFile = new Map();
    for (const name of new Set(variables)) {
      const file = this.#fileOf.get(this.graph.declaring(name));
      if (file !== own) byFile.set(file, [...(byFile.get(file) ?? []), name]);
    }
    return Array.from(byFile, ([file, names]) => `import { ${names.join(', ')} } from './${file}';`);
  }

  #isDeferred(statement, name) {
    return this.firstPath.has(statement) && this.rareVariables.has(name);
  }

  #textOf(statement) {
    let { text } = statement;
    for (const { name, offset, isShorthand } of statement.references.toReversed()) {
      if (!this.#isDeferred(statement, name)) continue;
      const deferred = `${isShorthand ? `${name}: ` : ''}(onDemand.need('${name}'))`;
      text = text.slice(0, offset) + deferred + text.slice(offset + name.length);
    }
    const loader = this.firstPath.has(statement) ? 'leaveFirstPath' : 'load';
    return text.replace(lazyImport, (_, index) => `onDemand.${loader}(import('./${this.modules[index].file}'))`);
  }

  /** The module that loads the others is one file, which chunks may import from. */
  addRuntime({ exports }, closure) {
    const statements = this.graph.statements.filter((statement) => closure.has(statement));
    for (const statement of statements) this.#fileOf.set(statement, RUNTIME);
    const names = [...exports].flatMap(([name, variable]) => [
      variable,
      ...(name === variable ? [] : [`${variable} as ${name}`]),
    ]);
    this.files.set(RUNTIME, [...statements.map(({ text }) => text), `export { ${names.join(', ')} };`]);
  }

  addChunks(chunks) {
    const names = chunks.map((_, index) => `chunk-${index}.js`);
    for (const [index, chunk] of chunks.entries()) for (const one of chunk) this.#fileOf.set(one, names[index]);
    for (const [index, chunk] of chunks.entries()) {
      const used = chunk.flatMap((one) =>
        one.references.map(({ name }) => name).filter((name) => !this.#isDeferred(one, name)),
      );
      this.files.set(names[index], [
        `import * as onDemand from './${RUNTIME}';`,
        ...this.#import(used, names[index]),
        ...chunk.map((statement) => this.#textOf(statement)),
        `export { ${chunk.flatMap(({ declares }) => declares).join(', ')} };`,
      ]);
    }
  }

  /** The lines that export variables under their names. */
  exporting(exports) {
    return Array.from(exports, ([name, variable]) => {
      return `export { ${variable} as ${name} } from './${this.#fileOf.get(this.graph.declaring(variable))}';`;
    });
  }

  /** An entry point brings the rare code that it can reach, so that it never misses any. */
  addEntry({ file, exports, closure }) {
    const held = [...this.rareVariables].filter((name) => closure.has(this.graph.declaring(name)));
    const lines = [...this.#import(held), `export const rareCode = { ${held.join(', ')} };`];
    // A bundler that joins chunks keeps the order of these imports.
    const kernels = new Set([...closure].filter(isPackedKernel).map((statement) => this.#fileOf.get(statement)));
    this.files.set(file, [
      ...Array.from(kernels, (chunk) => `import './${chunk}';`),
      ...this.exporting(exports),
      ...lines,
    ]);
  }
}

/** Writes the build into a folder, whose `index.js` and `internal.js` are the package's entry points. */
export async function splitForBrowsers(folder) {
  const { modules, statements } = await flatten(
    ['src/index.ts', 'src/internal.ts', 'src/on-demand.browser.ts'],
    settings,
  );
  const graph = new Graph(statements);
  const { eager, internal, functions, lazy } = entryPoints(graph, modules);
  const rareVariables = new Set(
    Object.entries(rare).flatMap(([path, names]) =>
      names.map((name) => graph.variableOf(`../${path.replace('/', '/src/')}.ts`, name)),
    ),
  );
  const [solve, factor, groebner] = ['solve', 'factor', 'groebner'].map((name) =>
    functions.find((f) => f.name === name),
  );
  const firstPath = { ...solve, file: 'first-path.js', closure: graph.closure(solve.exports.values(), rareVariables) };
  const multivariate = lazy.find(({ path }) => path === resolve('src/factor-multivariate.ts'));
  const entries = reachableFrom([firstPath, internal, ...functions]);
  const tiers = [
    // Each further file costs the first path about a kilobyte.
    { members: [eager, firstPath], sharers: [factor, multivariate] },
    { members: [solve, factor, multivariate, groebner] },
    { members: entries },
  ];

  const writer = new Writer(graph, modules, rareVariables, firstPath.closure);
  const runtime = graph.closure(modules[2].exports.values());
  writer.addRuntime(modules[2], runtime);
  const apart = (chunk) => [chunk.filter(isPackedKernel), chunk.filter((statement) => !isPackedKernel(statement))];
  writer.addChunks(
    graph
      .chunks(tiers)
      .map((chunk) => chunk.filter((statement) => !runtime.has(statement)))
      .flatMap(apart)
      .filter(({ length }) => length > 0),
  );
  for (const entry of entries) if (entry !== internal) writer.addEntry(entry);

  const { files } = writer;
  const everything = entries.flatMap(({ file }, index) => (file ? `import * as entry${index} from './${file}';` : []));
  for (const entry of functions) {
    const { name } = entry;
    const [caller, ways] = entry === solve ? ['callByFirstPath', [solve, firstPath]] : ['call', [entry]];
    everything.push(`export const ${name} = [${reachableFrom(ways).map((way) => `entry${entries.indexOf(way)}`)}];`);
    files.set(`shell-${name}.js`, [
      `import { ${name} as everything } from './everything.js';`,
      `import { ${caller} } from './${RUNTIME}';`,
      keepForScripts('everything'),
      `export async function ${name}(...args) {`,
      `  return ${caller}('${name}', args, ${ways.map(({ file }) => `() => import('./${file}')`).join(', ')});`,
      '}',
    ]);
  }
  files.set('everything.js', everything);
  files.set('index.js', [
    ...writer.exporting(eager.exports),
    ...functions.map(({ name }) => `export { ${name} } from './shell-${name}.js';`),
  ]);
  files.set('internal.js', writer.exporting(internal.exports));

  mkdirSync(folder, { recursive: true });
  for (const [name, lines] of files) writeFileSync(join(folder, name), `${lines.join('\n')}\n`);
}
