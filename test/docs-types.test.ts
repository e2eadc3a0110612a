import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { blocksOf, pages, root } from './pages';

/** The errors of `tsc --strict` in some samples, each after its place. A sample may import the JavaScript files of its page. */
function typeErrors(samples) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const files = new Map(
    samples.map((sample, index) => {
      const name = /^\/\/ ([\w-]+\.m?js)\n/.exec(sample.code)?.[1] ?? `${index}.ts`;
      return [join(root, 'test', `${sample.page.replace(/\W/g, '-')}/${name}`).replaceAll('\\', '/'), sample];
    }),
  );
  const host = ts.createCompilerHost(options);
  const { fileExists, readFile } = host;
  host.directoryExists = undefined;
  host.fileExists = (file) => files.has(file) || fileExists(file);
  host.readFile = (file) => (files.has(file) ? `${files.get(file).code}\nexport {};` : readFile(file));
  const program = ts.createProgram([...files.keys()], { ...options, declaration: false, allowJs: true }, host);
  return [...files].flatMap(([file, { place }]) => {
    const source = program.getSourceFile(file);
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
      ({ messageText }) => `${place}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  });
}

test("the manual's samples pass the strict type checker, and a faulty one does not", () => {
  const samples = pages.flatMap(blocksOf).filter(({ kind }) => /^(ts|typescript)$/.test(kind));
  const code = "import { solve } from 'modlift';\n(await solve('x')).representation.separator;";
  expect(typeErrors([...samples, { page: 'own', place: 'own', code }])).toEqual([
    expect.stringMatching(/^own: .*possibly 'undefined'/),
  ]);
});
