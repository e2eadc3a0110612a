// `npm start`: installs and builds if need be, then becomes the command line.
import { pathToFileURL } from 'node:url';
import { buildCommandLine, install } from './workspace.mjs';

install();
const program = buildCommandLine();
// npm runs scripts in the package's root, but file names are relative to where the user stands.
process.chdir(process.env.INIT_CWD ?? process.cwd());
await import(pathToFileURL(program).href);
