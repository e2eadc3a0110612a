import type { InputError } from '@modlift/polynomial';
import type { AdvisedOption, ReadOptions } from './system';

/** An option as a message names it: `--vars` on the command line, and "the option variables" in a program. */
export function optionName({ optionNames }: ReadOptions, option: AdvisedOption): string {
  return optionNames?.[option] ?? `the option ${option}`;
}

/** How to make a doubtful name a variable. */
export function howToDeclare(options: ReadOptions): string {
  return `list the variables with ${optionName(options, 'variables')}`;
}

/** What to add to a refusal that would not arise if some name were a parameter. */
export function adviceOnParameters(
  { code, reason }: InputError,
  options: ReadOptions,
  isScript: () => boolean,
): string | undefined {
  if (options.refusesNumberFields || options.minimalPolynomial !== undefined) return undefined;
  const option = optionName(options, 'parameters');
  const isDivision = code === 'not-polynomial' && reason.endsWith('by the denominator');
  if (!isDivision && code !== 'unknown-name') return undefined;
  // A script is run in the ring that it declares, whatever the options say.
  if (isScript()) return 'A parameter is declared with the field, as in ring r = (0,a), (x,y), dp';
  return isDivision
    ? `If that has no unknown, list its names with ${option}`
    : `If it is a parameter, list it with ${option}`;
}

/** What to add to the refusal of a root, an angle or an inequality, where the caller does not translate them. */
export function adviceOnTranslation({ code, reason }: InputError, options: ReadOptions): string | undefined {
  const isTranslated = /inequalities$|^a root|"\\?(?:sqrt|cbrt|abs|sin|cos|tan)" /i.test(reason);
  return !options.translates && code === 'not-polynomial' && isTranslated
    ? 'Only solve takes more than polynomials'
    : undefined;
}

/** How to make a name the imaginary unit, in a way that the caller accepts. */
export function howToMeanImaginary(options: ReadOptions, name: string): string {
  const isTaken = !options.translates && (options.refusesNumberFields || options.minimalPolynomial !== undefined);
  const hasOtherField = isTaken || Number(options.characteristic ?? 0) !== 0;
  const hasParameters = Boolean(options.parameters?.length || options.unknowns?.length);
  return hasOtherField || hasParameters || options.imaginary
    ? `make it an unknown with the equation ${name}^2 + 1 = 0`
    : `give ${optionName(options, 'imaginary')} "${name}"`;
}

/** What to do about a constant such as π, which no field here contains. */
export function howToMeanConstant(options: ReadOptions, name: string): string {
  const takesParameters = !options.refusesNumberFields && options.minimalPolynomial === undefined;
  const parameter = `, or make it a parameter with ${optionName(options, 'parameters')} "${name}"`;
  const digits = /^(?:pi|π)$/i.test(name) ? '3.14159' : /^[eℯ]$/i.test(name) ? '2.71828' : undefined;
  return `write a decimal ${digits ? `such as ${digits}` : 'for it'}${takesParameters ? parameter : ''}`;
}

/** Why some other function is refused. */
export function whatIsRead({ translates }: ReadOptions): string {
  return `only polynomials${translates ? ', roots, abs, sin, cos and tan' : ''} can be used`;
}
