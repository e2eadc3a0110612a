import { Command } from 'commander';
import { version } from '../package.json';
import { commands } from './commands';
import { startThreadsEarly } from './early-threads';
import { hidePasswords, reportFailure } from './failure';
import { relaunchIfLimited } from './relaunch';
import { ignoreStreamErrors } from './standard-streams';

async function main(): Promise<void> {
  await relaunchIfLimited(new URL('modlift.js', import.meta.url), process.argv.slice(2));

  ignoreStreamErrors();
  const [first, ...rest] = process.argv.slice(2);
  if (commands.some(({ name, usesThreads }) => name === first && usesThreads)) startThreadsEarly(rest);

  const program = new Command('modlift')
    .description('Exact polynomial algebra by modular methods.')
    .version(version)
    .showHelpAfterError('Add --help for the usage.')
    .configureOutput({ outputError: (text, write) => write(hidePasswords(text).replace(/^error:/, 'modlift:')) })
    .exitOverride();

  try {
    for (const { name, summary, load } of commands) {
      const command = program.command(name).description(summary);
      if (name === (first === 'help' ? rest[0] : first)) (await load()).configure(command);
    }
    await program.parseAsync();
  } catch (error) {
    // Threads or a pending read of stdin may still be at work.
    process.exit(await reportFailure(error));
  }
}

void main();
