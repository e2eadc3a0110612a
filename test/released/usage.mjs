/** The commands that the program's help lists. */
export const commandsIn = (help) =>
  Array.from(help.split('Commands:')[1].matchAll(/^ {2}([a-z-]+)/gm), ([, name]) => name);

/** The flags in a command's help. One that takes a value ends in `=`, and comes once more with each of its choices. */
export function flagsIn(help) {
  return help
    .split(/^ {2}(?=-)/m)
    .slice(1)
    .flatMap((entry) => {
      const [, names, value] = entry.match(/^((?:-\w, )?--[\w-]+)( <)?/);
      const choices = entry.match(/\(choices:((?:\s+"[^"]*",?)+)/)?.[1].match(/[^\s",]+/g) ?? [];
      return names
        .split(', ')
        .flatMap((name) => (value ? ['', ...choices].map((choice) => `${name}=${choice}`) : name));
    });
}
