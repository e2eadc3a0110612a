import { expect, test } from 'vitest';
import { modlift } from '../apps/cli/test/program';
import { releases, rowsOf } from './released/releases';
import { flagsIn } from './released/usage.mjs';

const rows = releases.flatMap((release) => rowsOf(release, 'commands.txt'));

test.each([...new Set(rows.map(([command]) => command))])(
  'the command %s has all its released flags',
  async (command) => {
    const { status, stdout } = await modlift([command, '--help']);
    expect([status, stdout.split(/\s/, 3).join(' ')]).toEqual([0, `Usage: modlift ${command}`]);
    const released = rows.flatMap(([name, ...flags]) => (name === command ? flags : []));
    const present = flagsIn(stdout);
    // A flag that the help does not offer must still get past the parser, which then misses the input.
    for (const flag of new Set(released.filter((other) => !present.includes(other)))) {
      const { stderr } = await modlift([command, flag.replace(/=$/, '=1')]);
      expect(stderr, flag).toMatch(/^modlift: missing required argument/);
    }
  },
);
