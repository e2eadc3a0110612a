// Markdown to HTML, with the anchors that GitHub would give. Markup in the source stays text.
import Slugger from 'github-slugger';
import MarkdownIt from 'markdown-it';

const markdown = new MarkdownIt({ html: false });
export const { escapeHtml } = markdown.utils;

// The API reference marks the rows of its tables with empty anchors, and generated tables lie between comments.
markdown.inline.ruler.push('marker', (state, silent) => {
  const marker = /<a id="([\w-]+)"><\/a>|<!--[\w\s]*-->/y;
  marker.lastIndex = state.pos;
  const [whole, id] = marker.exec(state.src) ?? [];
  if (!whole) return false;
  if (id && !silent) {
    state.push('anchor_open', 'span', 1).attrSet('id', id);
    state.push('anchor_close', 'span', -1);
  }
  state.pos += whole.length;
  return true;
});
markdown.renderer.rules.table_open = () => '<div class="scrolls"><table>\n';
markdown.renderer.rules.table_close = () => '</table></div>\n';

const textOf = ({ children }) => children.map(({ content }) => content).join('');

function relink(tokens, addressOf) {
  for (const [index, token] of tokens.entries()) {
    if (token.type === 'image') token.attrSet('src', addressOf(token.attrGet('src')) ?? '');
    if (token.type !== 'link_open') continue;
    const address = addressOf(token.attrGet('href'));
    if (address !== undefined) token.attrSet('href', address);
    else token.hidden = tokens.slice(index).find(({ type }) => type === 'link_close').hidden = true;
  }
}

/** `addressOf` gives the address for a link's target, or undefined, and then only the link's words remain. */
export function render(source, addressOf) {
  const [tokens, slugger, headings] = [markdown.parse(source, {}), new Slugger(), []];
  for (const [index, token] of tokens.entries()) {
    if (token.type === 'inline') relink(token.children, addressOf);
    if (token.type !== 'heading_open') continue;
    headings.push(textOf(tokens[index + 1]));
    token.attrSet('id', slugger.slug(headings.at(-1)));
  }
  return { title: headings[0] ?? '', html: markdown.renderer.render(tokens, markdown.options, {}) };
}
