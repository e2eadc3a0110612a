import { accessSync, constants, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { delimiter, join } from 'node:path';
import { digestBasis } from './digest.mjs';
import { measure } from './measure.mjs';

function isOnPath(name) {
  return process.env.PATH.split(delimiter).some((folder) => {
    try {
      accessSync(join(folder, name), constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

/** Runs a set's programs on systems `{ name, file }`, and gives the data of its report. */
export async function runSet(set, systems, { cli, formats, scratch, limit, runs }) {
  const absent = set.peers.filter(({ needs }) => needs && !isOnPath(needs));
  for (const { needs } of absent) console.error(`${needs} is not on PATH, and is left out`);
  const programs = [set.ours, ...set.peers.filter((peer) => !absent.includes(peer))];
  const threads = availableParallelism();
  const output = join(scratch, 'result');
  const save = (name, text) => {
    writeFileSync(join(scratch, name), text);
    return join(scratch, name);
  };

  async function runOnce(program, command, ring, isFirst) {
    rmSync(output, { force: true });
    const { flags = [], tearDown } = (await program.setUp?.({ cli, scratch })) ?? {};
    const result = await measure([...command, ...flags], limit).finally(tearDown);
    if (result.status !== 'done') return result;
    if (!existsSync(output)) return { status: 'failed', message: result.message };
    Object.assign(result, program.ownFigures?.(result.message));
    return isFirst ? { ...result, digest: await (set.digest ?? digestBasis)(output, ring) } : result;
  }

  const rows = [];
  for (const { name, file } of systems) {
    const { ring, polynomials } = await formats.readSystem(readFileSync(file));
    const input = (format) =>
      [
        ...formats.writeBasis(
          format,
          ring,
          polynomials.map((f) => ring.format(f)),
        ),
      ].join('');
    const commands = programs.map(({ prepare }) =>
      prepare({ cli, file, ring, polynomials, input, save, output, threads }),
    );
    const results = commands.map((command) => (command ? undefined : { status: 'unsupported' }));
    // The programs take turns, so that a slow spell of the machine meets them all.
    for (let run = 0; run < runs; run++) {
      for (const [index, command] of commands.entries()) {
        const best = results[index];
        if (best && best.status !== 'done') continue;
        const result = await runOnce(programs[index], command, ring, !best);
        console.error(
          `${name}, ${programs[index].label}: ${result.status} ${result.seconds?.toFixed(2) ?? result.message}`,
        );
        if (!best || result.status === 'failed' || result.seconds < best.seconds)
          results[index] = { digest: best?.digest, ...result };
      }
    }
    rows.push({ system: name, results });
  }
  const machine = `${threads} cores of ${cpus()[0]?.model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.versions.node}`;
  return { formatVersion: 1, title: set.title, machine, runs, programs: programs.map(({ label }) => label), rows };
}
