import { type Engine, problemIn } from '../engine.ts';
import type { Download, Remote } from '../protocol.ts';
import { button, h, save } from './dom.ts';

/** A button for a text that the worker has yet to write, and may be unable to. `use` may give a word to show. */
export function fetching(
  engine: Engine,
  label: string,
  text: Remote<string>,
  use: (text: string) => unknown,
): HTMLElement {
  const status = h('span');
  const element = button(label, async () => {
    element.ariaBusy = 'true';
    status.className = 'quiet';
    status.textContent = ' Working…';
    try {
      const said = await use(await engine.item(text));
      status.textContent = typeof said === 'string' ? ` ${said}` : '';
    } catch (error) {
      status.className = 'error';
      status.textContent = ` Not available: ${problemIn(error).message}.`;
    }
    element.ariaBusy = null;
  });
  status.role = 'status';
  return h('span', element, status);
}

async function copy(text: string): Promise<string> {
  try {
    await navigator.clipboard.writeText(text);
    return 'Copied.';
  } catch {
    return 'The browser refuses to copy. Download it instead.';
  }
}

export const downloadButton = (engine: Engine, { label, file, text }: Download): HTMLElement =>
  fetching(engine, label, text, (content) => (file === undefined ? copy(content) : save(file, content)));
