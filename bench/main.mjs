import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, parse, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { buildCommandLine, install, root } from '../scripts/workspace.mjs';
import { chart } from './chart.mjs';
import { generate } from './families.mjs';
import { runSet } from './run-set.mjs';
import { sets } from './sets.mjs';
import { compareAnswers, table } from './table.mjs';

const usage = `Usage: npm run bench -- [SET...] [SYSTEM...] [options]
  SET            all, or any of: ${Object.keys(sets).join(', ')} (default: quick)
  SYSTEM         a file, or a name such as katsura9 or cyclic8-fp, in place of the sets' own systems
  --folder DIR   where to look, at any depth, for systems that are not generated (may be repeated)
  --limit S      seconds for one run (120)
  --runs N       keep the best of N runs (1)
  --out DIR      where SET.json and SET.svg go (bench/results)
  --report       run nothing, and make the tables and charts from the JSON that is there`;

const options = {
  folder: { type: 'string', multiple: true, default: [] },
  limit: { type: 'string', default: '120' },
  runs: { type: 'string', default: '1' },
  out: { type: 'string', default: join(root, 'bench/results') },
  report: { type: 'boolean' },
  help: { type: 'boolean' },
};

function refuse(message) {
  console.error(`${message}\n\n${usage}`);
  process.exit(2);
}

function readArguments() {
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return refuse(error.message);
  }
}

/** The system `{ name, file }` that a word stands for, if any. */
function findSystem(word, folders, scratch) {
  const script = generate(word);
  if (script) {
    writeFileSync(join(scratch, `${word}.sing`), script);
    return { name: word, file: join(scratch, `${word}.sing`) };
  }
  const files = folders.flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => join(folder, path)));
  const file = existsSync(word) ? word : files.find((path) => parse(path).name === word && parse(path).ext);
  return file && { name: parse(file).name, file: resolve(file) };
}

async function prepare() {
  install();
  const cli = buildCommandLine();
  // The peers' input is written by our own library. A bundle of it is much quicker to make than its build with types.
  const outfile = join(scratch, 'formats.mjs');
  const { build } = await import('esbuild');
  await build({ entryPoints: [join(root, 'packages/formats/src/index.ts')], bundle: true, format: 'esm', outfile });
  return { cli, formats: await import(pathToFileURL(outfile)) };
}

// npm runs scripts in the package's root, but file names are relative to where the user stands.
process.chdir(process.env.INIT_CWD ?? process.cwd());
const { values: flags, positionals } = readArguments();
if (flags.help) {
  console.log(usage);
  process.exit();
}
const [limit, runs] = [Number(flags.limit), Number(flags.runs)];
if (!(limit > 0 && limit < 2e6 && Number.isInteger(runs) && runs > 0))
  refuse('--limit and --runs take positive numbers');
for (const folder of flags.folder) if (!existsSync(folder)) refuse(`There is no folder ${folder}`);

const scratch = mkdtempSync(join(tmpdir(), 'modlift-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130)).on('SIGTERM', () => process.exit(143));

const isSet = (word) => word === 'all' || Object.hasOwn(sets, word);
const names = positionals.includes('all') ? Object.keys(sets) : positionals.filter(isSet);
const given = positionals
  .filter((word) => !isSet(word))
  .map((word) => findSystem(word, flags.folder, scratch) ?? refuse(`${word} is no set, family or file`));
const tools = flags.report ? undefined : await prepare();
mkdirSync(flags.out, { recursive: true });

for (const name of names.length > 0 ? names : ['quick']) {
  const saved = join(flags.out, `${name}.json`);
  if (tools) {
    const find = (word) =>
      findSystem(word, flags.folder, scratch) ?? console.error(`${word} is under no --folder, and is left out`);
    const systems = given.length > 0 ? given : sets[name].systems.map(find).filter(Boolean);
    const data = await runSet(sets[name], systems, { ...tools, scratch, limit, runs });
    writeFileSync(saved, `${JSON.stringify(data, null, 2)}\n`);
  } else if (!existsSync(saved)) refuse(`There is no ${saved}`);
  const data = JSON.parse(readFileSync(saved, 'utf8'));
  writeFileSync(join(flags.out, `${name}.svg`), chart(data));
  console.log(table(data));
  if (data.rows.some(({ results }) => results[0].status === 'failed' || compareAnswers(results) === 'DIFFERENT'))
    process.exitCode = 1;
}
