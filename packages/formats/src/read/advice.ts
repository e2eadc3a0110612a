import type { AdvisedOption, ReadOptions } from './system';

/** An option as a message names it: `--vars` on the command line, and "the option variables" in a program. */
export function optionName({ optionNames }: ReadOptions, option: AdvisedOption): string {
  return optionNames?.[option] ?? `the option ${option}`;
}
