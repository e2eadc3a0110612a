import { describeTime } from './table.mjs';

const colours = ['#0b6bcb', '#e08a1e', '#7a8794', '#3a9d6b'];
const [width, left, right, top, bar, gap] = [760, 160, 70, 62, 14, 12];

const escaped = (text) => text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
const label = (x, y, text, more = '') => `<text x="${x.toFixed(1)}" y="${y}" ${more}>${escaped(text)}</text>`;

/** A set's times as an SVG bar chart, on a logarithmic scale. */
export function chart({ title, programs, rows }) {
  const times = rows.flatMap(({ results }) => results.flatMap(({ seconds }) => seconds ?? []));
  const low = Math.floor(Math.log10(Math.min(1, ...times) / 1.5));
  const high = Math.ceil(Math.log10(Math.max(1, ...times)));
  const xOf = (seconds) => left + ((Math.log10(seconds) - low) / (high - low)) * (width - left - right);
  const rowHeight = programs.length * bar + gap;
  const bottom = top + rows.length * rowHeight;
  const colourOf = (index) => colours[index % colours.length];

  const legend = programs.map((program, i) => {
    const x = programs.slice(0, i).reduce((sum, { length }) => sum + 7 * length + 36, left);
    return `<rect x="${x}" y="34" width="12" height="12" fill="${colourOf(i)}"/>${label(x + 17, 44, program)}`;
  });
  const grid = Array.from({ length: high - low + 1 }, (_, i) => {
    const seconds = Number(`1e${low + i}`);
    const line = `<path d="M${xOf(seconds).toFixed(1)} ${top - 6}V${bottom}" stroke="#dde1e6"/>`;
    return line + label(xOf(seconds), bottom + 16, `${seconds} s`, 'text-anchor="middle"');
  });
  const bars = rows.flatMap(({ system, results }, row) => [
    label(left - 8, top + row * rowHeight + (programs.length * bar) / 2 + 3, system, 'text-anchor="end"'),
    ...results.map((result, i) => {
      const y = top + row * rowHeight + i * bar;
      const end = result.seconds ? xOf(result.seconds) : left;
      const paint = `fill="${colourOf(i)}"${result.status === 'done' ? '' : ' opacity="0.45"'}`;
      const shape = `<rect x="${left}" y="${y}" width="${(end - left).toFixed(1)}" height="${bar - 2}" ${paint}/>`;
      return shape + label(end + 5, y + bar - 4, describeTime(result), 'font-size="11"');
    }),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${bottom + 28}" width="${width}" role="img"`,
    `  font-family="sans-serif" font-size="12" fill="#1c2430"><title>${escaped(title)}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    label(left, 22, `${title}: seconds, on a logarithmic scale`, 'font-size="14" font-weight="bold"'),
    ...legend,
    ...grid,
    ...bars,
    '</svg>\n',
  ].join('\n');
}
