import { Engine, problemIn } from './engine.ts';
import type { VerificationView } from './protocol.ts';
import { BLANK } from './state.ts';
import type { Store } from './store.ts';
import { showDialog } from './views/dialog.ts';
import { type Child, fill, find, h } from './views/dom.ts';
import { problemView } from './views/result.ts';

const verification = ({ tone, headline, sections }: VerificationView): Child[] => [
  h(`div.verdict.${tone}`, h('h2', headline), ...sections[0][1].map((line) => h('p', line))),
  ...sections.slice(1).flatMap(([heading, lines]) => [h('h3', heading), h('pre', lines.join('\n'))]),
];

/** A theory goes into the editor. A certificate is replayed, in a window of its own: it is not about the editor's text. */
async function open(store: Store, file: File): Promise<void> {
  const engine = new Engine();
  const report = h('div.report', h('p.hint', 'Reading…'));
  const dialog = showDialog(file.name, report);
  dialog.addEventListener('close', () => engine.release());
  try {
    const opened = await engine.open(file);
    if (opened.kind === 'certificate') return fill(report, ...verification(opened));
    dialog.close();
    store.visitTheory({ ...BLANK, ...opened.state });
  } catch (error) {
    fill(report, problemView(problemIn(error)));
  }
}

/** A file is opened by the button, or by dropping it anywhere on the page. */
export function acceptFiles(store: Store): void {
  const chooser = find<HTMLInputElement>('#file');
  find('#open-file').addEventListener('click', () => chooser.click());
  chooser.addEventListener('change', () => {
    const file = chooser.files?.[0];
    // Otherwise the same file could not be chosen twice.
    chooser.value = '';
    if (file) open(store, file);
  });
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    const { files } = event.dataTransfer;
    if (event.type !== 'drop' || files.length === 0) return;
    if (files.length === 1) open(store, files[0]);
    else showDialog(`${files.length} files`, h('div.report', h('p.hint', 'None was opened. Drop one file at a time.')));
  };
  // Before the editor, which would insert the file as if it were UTF-8.
  for (const type of ['dragover', 'drop'] as const) document.addEventListener(type, onDrag, { capture: true });
}
