import { InputError } from '@modlift/polynomial';

/** What `equation` takes for a number. A string is an integer or a fraction, such as the `exact` of a solution. */
export type EquationValue =
  number | bigint | string | { readonly numerator: bigint | number; readonly denominator: bigint | number };

/** Stands for each value where the text around one is looked at. */
const HOLE = '\0';

/** No look around a value goes further. */
const REACH = 200;

/** A number in digits alone. In `1e-7`, the `e` could be a variable. */
function decimalOf(value: number): string {
  const [, sign, digit, rest = '', exponent] = /^(-?)(\d)(?:\.(\d+))?e(.+)/.exec(`${value}`) ?? [];
  if (!exponent) return `${value}`;
  return sign + (+exponent > 0 ? digit + rest.padEnd(+exponent, '0') : `0.${'0'.repeat(-exponent - 1)}${digit}${rest}`);
}

const isInteger = (value: unknown): boolean => typeof value === 'bigint' || Number.isSafeInteger(value);

function textOf(value: unknown): string | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? decimalOf(value) : undefined;
  if (typeof value === 'bigint') return `${value}`;
  if (typeof value === 'string') return /^-?\d+(?:\/\d+)?$/.test(value) ? value : undefined;
  const { numerator, denominator } = (value ?? {}) as { numerator: bigint; denominator: bigint };
  if (!isInteger(numerator) || !isInteger(denominator)) return undefined;
  return denominator < 0 ? `${-numerator}/${-denominator}` : `${numerator}/${denominator}`;
}

function describe(value: unknown): string {
  if (typeof value === 'string') return `the string ${JSON.stringify(value.slice(0, 40))}`;
  if (typeof value === 'function' || typeof value === 'symbol') return `a ${typeof value}`;
  if (typeof value !== 'object' || value === null) return `${value}`;
  return Array.isArray(value) ? 'an array' : 'an object that is no fraction of integers';
}

/** Whether the writer may mean the value as a part of a name or of a number, as in `x${i}`, `x(${i})` or `${a}e3`. */
function mayBeSpelling(before: string, after: string): boolean {
  const [, name, indices] = /(\\?[\p{L}_][\p{L}\p{N}_]*)((?:[([{][-\d\0, ]*[)\]}]?)*)$/u.exec(before) ?? [];
  if (/\d\.$|\d[eE][-+]$/.test(before) || /^(?:\.?\d|[eE](?:[-+]?\d|\0))/.test(after)) return true;
  if (name === undefined || (name[0] === '\\' && !name.includes('_'))) return false;
  if (indices === '') return true;
  const isCall = /^(?:(?:sq|cb)rt|\w*root|surd|abs|sin|cos|tan|pow(?:er)?|rational|fraction|integer)$/i.test(name);
  return !isCall && !/[)\]}]$/.test(indices) && /^[-\d\0, ]*[)\]}]/.test(after);
}

/** Whether a bracket stands between operators. Beside a factor, `(2)` could be an index or the number of an equation. */
function standsApart(before: string, after: string): boolean {
  return /(?:^|[-+*/^=<>,;([{])\s*$/.test(before) && /^(?:\S|\s*(?:[-+*/^=<>!,;)\]}]|$))/.test(after);
}

/**
 * A template tag that puts numbers into equations, each exactly and as one operand. A `number` is the decimal that
 * JavaScript prints for it, so 0.1 is 1/10. Backslashes stay as they are written, as in `String.raw`.
 * @throws InputError for NaN, an infinity or anything else that is no number, and for a value in a name, as in `x${i}`.
 * @example equation`x = ${-2}^2 + ${'1/3'}*y` // 'x = (-2)^2 + (1/3)*y'
 */
export function equation(template: TemplateStringsArray, ...values: readonly EquationValue[]): string {
  const parts = template?.raw;
  if (parts?.length !== values.length + 1) {
    throw new InputError('syntax', 'equation is the tag of a template: write equation`…`, with no brackets');
  }
  const outline = parts.join(HOLE);
  let place = -1;
  const operands = values.map((value, index) => {
    place += parts[index].length + 1;
    const refuse = (code: InputError['code'], reason: string): never => {
      throw InputError.at(code, `value ${index + 1} ${reason}`, outline.replaceAll(HOLE, '$'), place);
    };
    const [before, after] = [outline.slice(Math.max(0, place - REACH), place), outline.slice(place + 1, place + REACH)];
    if (mayBeSpelling(before, after)) {
      refuse('ambiguous', 'may be a factor, or a part of a name or a number: write * for a product, and names in full');
    }
    const text =
      textOf(value) ?? refuse('value', `is ${describe(value)}: expected a finite number, a bigint or a fraction`);
    if (/\/0+$/.test(text)) refuse('division-by-zero', 'has the denominator 0');
    return standsApart(before, after) ? `(${text})` : `(${text}*1)`;
  });
  return String.raw(template, ...operands);
}
