// node bench/cluster-model.mjs [SYSTEM...] [--write]
// Measures stage times and sizes, and prints the speed-up that they predict. --write puts it in docs/cluster.md.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { startRedis } from '../scripts/redis-server.mjs';
import { install, root, turbo } from '../scripts/workspace.mjs';
import { generate } from './families.mjs';

const CORES = [16, 128, 1024];
const CORES_OF_A_MACHINE = 16;
const LINK_BYTES_A_SECOND = 10e9 / 8;

/** The seconds on so many worker cores, by what they are spent on. docs/cluster.md gives the formula. */
function predict({ seconds, primes, batch, replyBytes, traceBytes, intake }, cores, trusting) {
  const batches = Math.ceil(primes / batch);
  const computing = (Math.ceil(batches / cores) * seconds.primes) / batches;
  const receiving = replyBytes / Math.min(intake, LINK_BYTES_A_SECOND);
  const liftingHere = seconds.lift / CORES_OF_A_MACHINE;
  return {
    'the first prime': Math.max(seconds.learn, seconds.test),
    'sending the trace': ((1 + cores / CORES_OF_A_MACHINE) * traceBytes) / LINK_BYTES_A_SECOND,
    [computing > receiving ? 'the primes' : 'receiving residues']: Math.max(computing, receiving),
    // Residues go out again, and the text that comes back is some 2.4 times as long.
    lifting: trusting ? Math.max(seconds.lift / cores, 3.4 * receiving) : liftingHere,
    "the main process's own thread": seconds.serial,
  };
}

function speedUp(measured, cores, trusting) {
  return measured.seconds.total / Object.values(predict(measured, cores, trusting)).reduce((sum, part) => sum + part);
}

/** A long job that nobody has run: the costliest replay, with the most primes and the rate at which those are lifted. */
function extrapolate(systems) {
  const most = (measure) => systems.reduce((best, system) => (measure(system) > measure(best) ? system : best));
  const [costly, long] = [most(({ seconds, primes }) => seconds.primes / primes), most(({ primes }) => primes)];
  if (costly === long) return [];
  const factor = long.primes / costly.primes;
  const replyBytes = factor * costly.replyBytes;
  const { learn, test, primes, serial } = costly.seconds;
  const lift = (long.seconds.lift * replyBytes) / long.replyBytes;
  const stages = { learn, test, primes: factor * primes, lift, serial: factor * serial };
  const seconds = { ...stages, total: Object.values(stages).reduce((sum, part) => sum + part) };
  return [
    { ...costly, name: `${costly.name} if it needed ${long.primes} primes`, primes: long.primes, replyBytes, seconds },
  ];
}

function table(head, rows) {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function report(systems) {
  const figure = (value) => `${Number(value.toPrecision(value >= 10 ? 3 : 2))}`;
  const measured = systems.map(({ name, primes, seconds: { learn, test, lift, serial, ...seconds }, ...bytes }) => [
    name,
    primes,
    ...[learn, test, seconds.primes, lift, serial].map(figure),
    ...[bytes.replyBytes / primes / 1e3, bytes.traceBytes / 1e6, bytes.intake / 1e6].map(figure),
  ]);
  const predicted = [...systems, ...extrapolate(systems)].map((system) => [
    system.name,
    figure(system.seconds.total),
    ...CORES.map((cores) => `${figure(speedUp(system, cores, false))} (${figure(speedUp(system, cores, true))})`),
    Object.entries(predict(system, CORES.at(-1), false)).sort(([, a], [, b]) => b - a)[0][0],
  ]);
  const stages = ['learn', 'test', 'all replays', 'lift', 'serial'].map((stage) => `${stage}, s`);
  return [
    `Measured for \`gb\` in one thread of ${cpus()[0]?.model.trim()}, with Node ${process.versions.node}, in processor seconds:`,
    table(['system', 'primes', ...stages, 'kB a prime', 'trace, MB', 'intake, MB/s'], measured),
    'The modelled speed-up over one core, and in brackets that with `--trust-workers`:',
    table(
      [
        'system',
        'one core, s',
        ...CORES.map((cores) => `${cores.toLocaleString('en')} cores`),
        'largest term at 1,024',
      ],
      predicted,
    ),
  ].join('\n\n');
}

const { values, positionals } = parseArgs({ options: { write: { type: 'boolean' } }, allowPositionals: true });
const names = positionals.length > 0 ? positionals : ['cyclic8', 'katsura11', 'large-quadrics6'];

install();
turbo('kernel');
// Beside the package whose dependencies the bundle leaves out.
const folder = join(root, 'packages/cluster/node_modules/.cache');
mkdirSync(folder, { recursive: true });
const outfile = join(folder, 'cluster-stages.mjs');
const { build } = await import('esbuild');
const bundling = { bundle: true, format: 'esm', platform: 'node', external: ['bullmq', 'ioredis'], outfile };
await build({
  ...bundling,
  entryPoints: [join(root, 'bench/cluster-stages.ts')],
  tsconfig: join(root, 'tsconfig.json'),
});
const { measureStages, measureIntake } = await import(pathToFileURL(outfile));

const server = await startRedis();
const systems = [];
for (const name of names) {
  const measured = await measureStages(generate(name) ?? readFileSync(name));
  const intake = await measureIntake(server.url, Math.ceil((measured.batch * measured.replyBytes) / measured.primes));
  systems.push({ name, ...measured, intake });
}
await server.close();

const text = report(systems);
console.log(text);
if (values.write) {
  const page = join(root, 'docs/cluster.md');
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(/(?<=<!-- model -->\n).*(?=<!-- end -->)/s, () => `\n${text}\n\n`),
  );
}
