import { InputError } from '../input-error';
import { checkWeights, decidingRows } from './matrix-ordering';
import { type Criterion, createOrdering, type Ordering } from './ordering';

interface Block {
  readonly name: string;
  readonly numbers: readonly number[];
}

/** The sign with which the degree counts, whether it has weights, and how ties are broken. */
interface Definition {
  readonly degree: -1 | 0 | 1;
  readonly weighted?: true;
  readonly from: 'first' | 'last';
  readonly sign: 1 | -1;
}

const definitions = new Map<string, Definition>([
  ['lp', { degree: 0, from: 'first', sign: 1 }],
  ['rp', { degree: 0, from: 'last', sign: 1 }],
  ['dp', { degree: 1, from: 'last', sign: -1 }],
  ['Dp', { degree: 1, from: 'first', sign: 1 }],
  ['wp', { degree: 1, weighted: true, from: 'last', sign: -1 }],
  ['Wp', { degree: 1, weighted: true, from: 'first', sign: 1 }],
  ['ls', { degree: 0, from: 'first', sign: -1 }],
  ['rs', { degree: 0, from: 'last', sign: -1 }],
  ['ds', { degree: -1, from: 'last', sign: -1 }],
  ['Ds', { degree: -1, from: 'first', sign: 1 }],
  ['ws', { degree: -1, weighted: true, from: 'last', sign: -1 }],
  ['Ws', { degree: -1, weighted: true, from: 'first', sign: 1 }],
]);

const commonNames = new Map([
  ['lex', 'lp'],
  ['plex', 'lp'],
  ['invlex', 'rp'],
  ['grevlex', 'dp'],
  ['degrevlex', 'dp'],
  ['drl', 'dp'],
  ['grlex', 'Dp'],
  ['deglex', 'Dp'],
  ['neglex', 'ls'],
  ['negdegrevlex', 'ds'],
  ['negdeglex', 'Ds'],
]);

/** What Singular 4.4 calls `rp` and `rs`. Case matters here: its `Ip` is another ordering. */
const newerNames = new Map([
  ['ip', 'rp'],
  ['is', 'rs'],
]);

/**
 * The ordering with this name in Singular, such as `dp`, `wp(1,2)` or `(dp(2),lp(1))`, or a common name such as `lex`.
 * As in Singular, a block with no size has one variable, or all the remaining ones if it is the last.
 * @throws InputError if the name is unknown, or its blocks do not cover exactly the variables.
 */
export function parseOrdering(name: string, variableCount: number): Ordering {
  const blocks = readBlocks(name);
  const criteria: Criterion[] = [];
  const names: string[] = [];
  let start = 0;
  for (const [index, block] of blocks.entries()) {
    const size = sizeOf(block, index === blocks.length - 1 ? variableCount - start : 1);
    if (start + size > variableCount || (size === 0 && variableCount > 0)) {
      refuse(`the ordering ${excerpt(name)} needs more variables than the ring's ${variableCount}`);
    }
    if (size > 0) criteria.push(...criteriaOf(block, start, size));
    if (!takesSize(block)) names.push(`${block.name}(${block.numbers})`);
    else names.push(blocks.length === 1 ? block.name : `${block.name}(${size})`);
    if (block.name !== 'a') start += size;
  }
  if (start < variableCount) refuse(`the ordering ${excerpt(name)} covers ${start} of the ${variableCount} variables`);
  return createOrdering(names.length === 1 ? names[0] : `(${names})`, variableCount, criteria);
}

function refuse(message: string): never {
  throw new InputError('ordering', message);
}

function excerpt(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

export function readBlocks(text: string): Block[] {
  const list = text.trim().replace(/^\((.*)\)$/s, '$1');
  const pattern = /\s*([A-Za-z]+)\s*(?:\(([^()]*)\)\s*)?(,|$)/y;
  const blocks: Block[] = [];
  for (let more = true; more; ) {
    const match = pattern.exec(list);
    if (!match) refuse(`expected an ordering such as dp, lex, wp(1,2) or (dp(2),lp(1)), got ${excerpt(text)}`);
    const name = commonNames.get(match[1].toLowerCase()) ?? newerNames.get(match[1]) ?? match[1];
    more = match[3] === ',';
    // The blocks c and C order the components of a module, and say nothing about monomials.
    if ((name === 'c' || name === 'C') && match[2] === undefined) continue;
    // L(n) only makes Singular leave room for exponents up to n.
    if (name === 'L' && /^\s*\d+\s*$/.test(match[2] ?? '')) continue;
    if (!definitions.has(name) && name !== 'a' && name !== 'M') {
      const known = [...definitions.keys(), ...newerNames.keys(), 'a', 'M', 'lex', 'grlex', 'grevlex'].join(', ');
      refuse(`unknown ordering ${excerpt(name)}: expected one of ${known}`);
    }
    blocks.push({ name, numbers: match[2]?.split(',').map(readInteger) ?? [] });
  }
  if (blocks.length === 0) refuse(`the ordering ${excerpt(text)} orders no variable`);
  return blocks;
}

function readInteger(text: string): number {
  if (!/^[+-]?\d+$/.test(text.trim())) refuse(`expected an integer in the ordering, got ${excerpt(text)}`);
  if (!Number.isSafeInteger(Number(text))) {
    refuse(`expected an integer between -2^31 and 2^31 in the ordering, got ${excerpt(text.trim())}`);
  }
  return Number(text) || 0;
}

export function takesSize({ name }: Block): boolean {
  return definitions.has(name) && !definitions.get(name)?.weighted;
}

/** The number of variables that the block looks at. */
export function sizeOf(block: Block, sizeByDefault: number): number {
  const { name, numbers } = block;
  if (takesSize(block)) {
    if (numbers.length > 1 || numbers[0] < 1) {
      refuse(`${name} takes one positive number, the size of its block, got ${excerpt(`${numbers}`)}`);
    }
    return numbers[0] ?? sizeByDefault;
  }
  if (numbers.length === 0) refuse(`the ordering ${name} needs weights, as in ${name}(1,2,3,4)`);
  checkWeights(numbers);
  const size = name === 'M' ? Math.sqrt(numbers.length) : numbers.length;
  if (!Number.isInteger(size)) refuse(`M takes the entries of a square matrix, got ${numbers.length} entries`);
  return size;
}

function criteriaOf(block: Block, start: number, size: number): Criterion[] {
  const { name, numbers } = block;
  if (name === 'a') return [{ start, weights: numbers }];
  if (name === 'M') {
    const rows = Array.from({ length: size }, (_, i) => numbers.slice(i * size, (i + 1) * size));
    return decidingRows(rows).map((weights) => ({ start, weights }));
  }
  const { degree, weighted, from, sign } = definitions.get(name) as Definition;
  const end = start + size - 1;
  const scan = from === 'first' ? { first: start, last: end, sign } : { first: end, last: start, sign };
  if (degree === 0) return [scan];
  const weights: readonly number[] = weighted ? numbers : new Array(size).fill(1);
  if (degree > 0 && weights.some((weight) => weight <= 0)) {
    refuse(`the weights of ${name} must be positive, got ${excerpt(`${weights}`)}; a(…) takes any integers`);
  }
  if (weights[0] === 0) refuse(`the first weight of ${name} must not be zero`);
  return [{ start, weights: weights.map((weight) => degree * weight || 0) }, scan];
}
