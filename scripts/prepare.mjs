// npm runs this when it installs the repository from git, and packs the command line that it builds.
import { buildCommandLine, install } from './workspace.mjs';

// pnpm runs it too, at the end of the workspace's own installation.
if (!process.env.npm_config_user_agent?.startsWith('pnpm/') && !/pnpm\.c?js$/.test(process.env.npm_execpath ?? '')) {
  install();
  buildCommandLine();
}
