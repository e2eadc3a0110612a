/** Smaller type could not be read, so a formula that is still too wide scrolls. */
const SMALLEST = 0.7;
/** Type does not scale quite in proportion. */
const SLACK = 0.03;

/** Makes the type of a row's formulas smaller where they are too wide. A fraction or a root cannot be broken into lines. */
export function shrinkToFit(row: HTMLElement): HTMLElement {
  async function fit(): Promise<void> {
    await document.fonts.ready;
    for (const box of row.querySelectorAll<HTMLElement>('.scrolls')) {
      box.style.fontSize = '';
      const share = box.clientWidth / box.scrollWidth;
      if (share < 1) box.style.fontSize = `${Math.max(SMALLEST, share - SLACK)}em`;
    }
  }
  // An observer must not itself change the sizes that it watches.
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(row);
  return row;
}
