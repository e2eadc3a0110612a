const SHOWN_MILLISECONDS = 1800;

/** Copies text that may still be on its way, and says on the button how it went. Gives whether it was copied. */
export async function copy(text: Promise<Blob>, pressed: HTMLButtonElement): Promise<boolean> {
  let isCopied = true;
  try {
    // Safari allows this only during the click, so the item gets the promise.
    if (typeof ClipboardItem === 'function')
      await navigator.clipboard.write([new ClipboardItem({ 'text/plain': text })]);
    else await navigator.clipboard.writeText(await (await text).text());
  } catch {
    isCopied = false;
  }
  pressed.dataset.label ??= pressed.textContent ?? '';
  pressed.textContent = isCopied ? 'Copied' : 'Not copied';
  setTimeout(() => pressed.replaceChildren(pressed.dataset.label ?? ''), SHOWN_MILLISECONDS);
  return isCopied;
}
