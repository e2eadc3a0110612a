import type { Failure, Question } from '../protocol';
import { byId, html } from './dom';

/** A backdrop lies behind the text and has the same layout, so that a mark in it shows under the fault. */
interface Editor {
  readonly input: HTMLTextAreaElement;
  readonly backdrop: HTMLElement;
}

const editors: Record<'input' | 'second', Editor> = {
  input: { input: byId('input'), backdrop: byId('backdrop') },
  second: { input: byId('second'), backdrop: byId('second-backdrop') },
};
const message = byId('failure');

/** Past this length, laying the text out a second time would stall the page. The selection still shows the place. */
const LONGEST_MARKED = 200_000;

/** Lines and columns are counted as in an `InputError`. */
function offsetOf(text: string, line: number, column: number): number {
  const lineBreak = /[\n\u0085\u2028\u2029]/g;
  let offset = 0;
  for (let count = 1; count < line && lineBreak.test(text); count++) offset = lineBreak.lastIndex;
  for (let count = 1; count < column && offset < text.length; count++) {
    offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  }
  return offset;
}

function mark({ input, backdrop }: Editor, line: number, column: number): void {
  const text = input.value;
  const start = offsetOf(text, line, column);
  const token = /^(?:[\p{L}\d_]+|.)/u.exec(text.slice(start, start + 80))?.[0] ?? '';
  input.setAttribute('aria-invalid', 'true');
  input.focus();
  input.setSelectionRange(start, start + (text.length > LONGEST_MARKED ? token.length : 0));
  if (text.length > LONGEST_MARKED) return;
  const marked = html('mark', {}, token);
  backdrop.append(text.slice(0, start), marked, `${text.slice(start + token.length)}\n`);
  input.scrollTop = marked.offsetTop - input.clientHeight / 2;
  backdrop.scrollTop = input.scrollTop;
}

function unmark({ input, backdrop }: Editor): void {
  backdrop.replaceChildren();
  input.removeAttribute('aria-invalid');
}

export function clearFailure(): void {
  Object.values(editors).forEach(unmark);
  message.replaceChildren();
}

/** Says what is wrong, and marks the place if the editor still holds the text that it is about. */
export function showFailure({ message: cause, line, column, isInSecond }: Failure, asked?: Question): void {
  clearFailure();
  const name = isInSecond ? 'second' : 'input';
  const editor = editors[name];
  const place = line === undefined ? 'Error' : `Line ${line}${column === undefined ? '' : `, column ${column}`}`;
  // The message stands under its editor, unless another operation has hidden that.
  const { input } = editor.input.offsetParent ? editor : editors.input;
  if (input.parentElement?.nextElementSibling !== message) input.parentElement?.after(message);
  message.append(html('strong', {}, `${place}${isInSecond ? ' in J' : ''}: `), cause);
  if (line !== undefined && editor.input.value === asked?.[name]) mark(editor, line, column ?? 1);
  message.scrollIntoView({ block: 'nearest' });
}

for (const editor of Object.values(editors)) {
  const { input, backdrop } = editor;
  input.addEventListener('input', () => unmark(editor));
  input.addEventListener('scroll', () => backdrop.scrollTo(0, input.scrollTop));
}
