import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { root } from './workspace.mjs';

const sourcesOf = (name) => join(root, 'packages', name, 'src');
const namesIn = (statement) => /\{([^}]*)\}/.exec(statement)[1].match(/\w+/g);

/** The statements of `modlift/internal` that export a name which this file imports from it. */
function statementsFor(importer) {
  const imports = readFileSync(importer, 'utf8').match(/\{[^}]*\} from 'modlift\/internal'/g) ?? [];
  const wanted = imports.flatMap(namesIn).filter((name) => name !== 'type');
  const statements = readFileSync(join(sourcesOf('modlift'), 'internal.ts'), 'utf8').match(/^export \{[^;]*;/gm);
  return statements.filter((statement) => namesIn(statement).some((name) => wanted.includes(name)));
}

/**
 * An esbuild plugin that decides what a command loads. esbuild gives a command every file that an entry point of a
 * package names, used or not, and makes a chunk of the files that the same commands get.
 */
export const commandChunks = {
  name: 'command-chunks',
  setup({ onResolve, onLoad }) {
    // `modlift/internal` names the work of all commands, so each importer sees only its own part.
    onResolve({ filter: /^modlift\/internal$/ }, ({ importer }) => ({
      path: relative(root, importer),
      namespace: 'part-for',
      sideEffects: false,
    }));
    onLoad({ filter: /./, namespace: 'part-for' }, ({ path }) => ({
      contents: statementsFor(join(root, path)).join('\n'),
      resolveDir: sourcesOf('modlift'),
      loader: 'ts',
    }));

    // The two entry points of any other package count as one, or it would fall into several small chunks.
    onResolve({ filter: /^@modlift\// }, ({ path }) => {
      const name = path.split('/')[1];
      if (!existsSync(join(sourcesOf(name), 'internal.ts'))) return undefined;
      return { path: name, namespace: 'whole' };
    });
    onLoad({ filter: /./, namespace: 'whole' }, ({ path }) => ({
      contents: "export * from './index'; export * from './internal';",
      resolveDir: sourcesOf(path),
    }));
  },
};
