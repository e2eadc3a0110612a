import { InputError, inputLimits, Scanner } from '@modlift/polynomial';
import { shorten } from '@modlift/polynomial/internal';
import { parseXml, type XmlCdata, XmlComment, XmlElement, XmlError } from '@rgrove/parse-xml';
import { parseCharacteristic } from './characteristic';
import { readEquations, refuseEmpty } from './equations';
import { located } from './located';
import { checkEquationCount, checkSize } from './size';
import type { Range, Request, System } from './system';
import { readVariables } from './variables';

/** Reads a SymbolicData record of the kind INTPS (over Q) or ModPS (over a prime field). */
export function readSymbolicData(source: string, request: Request): Promise<System> {
  const root = parse(source);
  const refuse = (code: string, reason: string, element: XmlElement): never => {
    throw InputError.at(code, reason, source, element.start);
  };
  if (root.name !== 'INTPS' && root.name !== 'ModPS') {
    refuse('unsupported', `expected a SymbolicData record <INTPS> or <ModPS>, got <${shorten(root.name)}>`, root);
  }
  const only = (name: string): XmlElement | undefined => {
    const [first, second] = elementsOf(root).filter((element) => element.name === name);
    return second ? refuse('syntax', `a second <${name}>`, second) : first;
  };
  const required = (name: string): XmlElement => only(name) ?? refuse('syntax', `the record has no <${name}>`, root);
  const domain = root.name === 'ModPS' ? required('basedomain') : only('basedomain');
  const field = /^(?:GF\((\d+)\)|Z|Q)$/.exec(domain?.text.replace(/\s/g, '') ?? 'Q');
  if (!field) refuse('characteristic', 'expected a base domain such as GF(31991)', domain ?? root);
  const basis = required('basis');
  const stray = basis.children.find((child) =>
    child instanceof XmlElement ? child.name !== 'poly' : child.type === 'text' && (child as XmlCdata).text.trim(),
  );
  if (stray) throw InputError.at('syntax', 'expected <poly>', source, stray.start);
  if (elementsOf(basis).length === 0) refuseEmpty();

  const list = required('vars');
  const second = only('parameters');
  const lists = second?.text.trim() ? [list, second] : [list];
  const { text, ranges } = withoutMarkup(source, [...lists, ...elementsOf(basis)]);
  const [variables, parameters] = ranges
    .splice(0, lists.length)
    .map(({ start, end }) => located(text, start, () => readVariables(new Scanner(text, 'plain', start, end))));
  // An INTPS record has integer coefficients, and so a meaning in any characteristic.
  const characteristic = field?.[1] === undefined ? undefined : parseCharacteristic(field[1]);
  const at = { variables: list.start, characteristic: domain?.start };
  return readEquations(text, ranges, { variables, parameters, characteristic, at }, request);
}

function parse(source: string): XmlElement {
  checkSize(source.length, inputLimits.markupBytes, 'the XML');
  let tags = 0;
  for (let at = source.indexOf('<'); at >= 0; at = source.indexOf('<', at + 1)) checkEquationCount(++tags / 2);
  try {
    const padding = /^\s*/.exec(source)?.[0].length ?? 0;
    // A declaration is only legal at the very start.
    const text = padding > 0 ? source.replace(/<\?xml[^>]*>/, (declaration) => ' '.repeat(declaration.length)) : source;
    return parseXml(text, { includeOffsets: true, preserveComments: true, preserveCdata: true }).root as XmlElement;
  } catch (error) {
    if (error instanceof RangeError) throw new InputError('limit', 'the XML is nested too deeply');
    if (!(error instanceof XmlError)) throw error;
    const cause = error.message.replace(/ \(line \d+, column \d+\)[\s\S]*/, '').replace(/\p{C}/gu, ' ');
    throw InputError.at('syntax', `malformed XML: ${shorten(cause, 60)}`, source, error.pos);
  }
}

function elementsOf(parent: XmlElement): XmlElement[] {
  return parent.children.filter((child) => child instanceof XmlElement);
}

/** The source with each element's content replaced by its character data, padded so that offsets stay the same. */
function withoutMarkup(source: string, elements: XmlElement[]): { text: string; ranges: Range[] } {
  const edits: (Range & { data: string })[] = [];
  const ranges = elements.map(({ children, name, start: opening }) => {
    if (children.length === 0) throw InputError.at('syntax', `this <${name}> is empty`, source, opening);
    const inner = children.find((child) => child instanceof XmlElement);
    if (inner) throw InputError.at('syntax', `expected only text in <${name}>`, source, inner.start);
    const range = { start: children[0].start, end: children[children.length - 1].end };
    if (/[<&]/.test(source.slice(range.start, range.end))) {
      const parts = children.map((child) => (child instanceof XmlComment ? '' : ((child as XmlCdata).text ?? '')));
      edits.push({ ...range, data: parts.join('').padEnd(range.end - range.start) });
    }
    return range;
  });
  edits.sort((a, b) => a.start - b.start);
  const edited = edits.map(({ start, data }, i) => source.slice(edits[i - 1]?.end ?? 0, start) + data);
  return { text: edited.join('') + source.slice(edits.at(-1)?.end ?? 0), ranges };
}
