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
    expect(released.filter((flag) => !present.includes(flag))).toEqual([]);
  },
);
