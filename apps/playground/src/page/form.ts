import { fields, type Question, takesSecond } from '../protocol';
import { byId } from './dom';

export const form = byId<HTMLFormElement>('question');
const preset = byId<HTMLSelectElement>('order-preset');
const field = (name: keyof Question): HTMLInputElement => form.elements.namedItem(name) as HTMLInputElement;

const only = (name: string) => (operation: string) => operation === name;

/** The fields that matter to some operations only. An element with `data-field` is shown when its field matters. */
const matters: Partial<Record<keyof Question, (operation: string) => boolean>> = {
  find: only('decompose'),
  complex: only('solve'),
  families: only('solve'),
  digits: only('solve'),
  weights: only('hilbert'),
  order: (operation) => operation !== 'solve',
  second: takesSecond,
};

const isIdle = (name: keyof Question): boolean => matters[name]?.(field('operation').value) === false;

function arrange(): void {
  for (const part of form.querySelectorAll<HTMLElement>('[data-field]')) {
    part.hidden = isIdle(part.dataset.field as keyof Question);
  }
  field('order').hidden = isIdle('order') || preset.value !== 'other';
  byId('input-name').textContent = isIdle('second') ? 'System' : 'Ideal I';
}

export function readForm(): Question {
  const question = Object.fromEntries(new FormData(form)) as Question;
  return { ...question, ...Object.fromEntries(fields.filter(isIdle).map((name) => [name, ''])) };
}

export function fillForm(question: Question): void {
  field('operation').value = 'basis';
  for (const name of fields) {
    if (field(name).type === 'checkbox') field(name).checked = Boolean(question[name]);
    else field(name).value = question[name] ?? '';
  }
  // A value that the list lacks would leave it blank.
  if (!field('find').value) field('find').value = '';
  preset.value = question.order ?? '';
  if (preset.selectedIndex < 0) preset.value = 'other';
  const more = byId<HTMLDetailsElement>('more');
  more.open = [...more.querySelectorAll('input')].some(({ value }) => value !== '');
  arrange();
}

preset.addEventListener('change', () => {
  field('order').value = preset.value === 'other' ? '' : preset.value;
});
form.addEventListener('change', arrange);
arrange();
