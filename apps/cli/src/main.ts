import { Command } from 'commander';
import { version } from '../package.json';
import { markEquations } from './arguments/minus';
import { commands } from './commands';
import { aliasesOf, commandName } from './commands/aliases';
import { startThreadsEarly } from './early-threads';
import { hidePasswords, reportFailure } from './failure';
import { relaunchIfLimited } from './relaunch';
import { ignoreStreamErrors } from './standard-streams';

async function main(): Promise<void> {
  await relaunchIfLimited(new URL('modlift.js', import.meta.url), process.argv.slice(2));

  ignoreStreamErrors();
  const args = process.argv.slice(2);
  const place = args[0] === 'help' ? 1 : 0;
  if (place < args.length) args[place] = commandName(args[place]);
  const [first, ...rest] = args;
  if (commands.some(({ name, usesThreads }) => name === first && usesThreads)) startThreadsEarly(rest);

  const program = new Command('modlift')
    .description('Exact polynomial algebra by modular methods.')
    .version(version)
    .addHelpText('after', "\nTry: modlift solve 'x^2 + y^2 = 5' 'x*y = 2'")
    .showHelpAfterError('Add --help for the usage.')
    .configureOutput({ outputError: (text, write) => write(hidePasswords(text).replace(/^error:/, 'modlift:')) })
    .exitOverride();

  try {
    const word = args[place];
    if (word !== undefined && !/^(?:-|help$)/.test(word) && !commands.some(({ name }) => name === word)) {
      throw (await import('./commands/unknown')).unknownCommand(word);
    }
    for (const { name, summary, load } of commands) {
      const command = program.command(name).description(summary);
      if (name !== word) continue;
      (await load()).configure(command);
      const aliases = aliasesOf(name);
      if (aliases.length > 0) command.addHelpText('after', `\nIt also runs as: ${aliases.join(', ')}.`);
      if (command.options.some(({ long }) => long === '--vars'))
        args.splice(1, rest.length, ...markEquations(rest, command));
    }
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    // Threads or a pending read of stdin may still be at work.
    process.exit(await reportFailure(error));
  }
}

void main();
