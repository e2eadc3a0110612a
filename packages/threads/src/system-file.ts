import { createRequire } from 'node:module';

/** Gives the text of a file, or '' if there is none. */
export type ReadFile = (path: string) => string;

/** Reads what Linux says of this process. Elsewhere, and without permission, it says nothing. */
export function readSystemFile(path: string): string {
  // Deno would ask its user for permission.
  if (process.platform !== 'linux' || process.versions.deno) return '';
  try {
    // An import would load all of the module's lazy parts.
    const { existsSync, readFileSync } = createRequire(import.meta.url)('node:fs') as typeof import('node:fs');
    // Most of these files are missing, and an exception costs more than the question.
    return existsSync(path) ? readFileSync(path, 'utf8') : '';
  } catch {
    return '';
  }
}
