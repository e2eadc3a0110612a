// The system's own browsers, for the tests and the benchmark. None is downloaded.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/**
 * Looks on PATH for a browser's programs, of which the first is named like its Debian package.
 * A variable with the browser's name in capitals overrides the search.
 */
export function findBrowser(name, programs) {
  const variable = name.toUpperCase();
  const path = (
    process.env[variable]
      ? [process.env[variable]]
      : process.env.PATH.split(delimiter).flatMap((folder) => programs.map((program) => join(folder, program)))
  ).find(existsSync);
  function canRun(what) {
    if (path) return true;
    const advice = `${name} was not found. Install it (apt-get install ${programs[0]}), or set ${variable} to its path.`;
    if (process.env.CI === 'true') throw new Error(`Cannot run ${what}: ${advice}`);
    process.stderr.write(`Skipping ${what}: ${advice}\n`);
    return false;
  }
  return { path, canRun };
}
