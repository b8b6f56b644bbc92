import { button, type Child, h } from './dom.ts';

/** Escape, its button and a click beside it all close it, and the focus then returns to where it was. It takes the place of any other. */
export function showDialog(title: string, ...content: readonly Child[]): HTMLDialogElement {
  for (const other of document.querySelectorAll('dialog')) other.close();
  const dialog = document.createElement('dialog');
  const close = button('Close', () => dialog.close());
  dialog.append(h('div.window', h('div.title', h('h2', title), close), ...content));
  dialog.ariaLabel = title;
  dialog.addEventListener('mousedown', ({ target }) => target === dialog && dialog.close());
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
