import { Engine, problemIn } from '../engine.ts';
import type { State } from '../state.ts';
import { showDialog } from './dialog.ts';
import { button, fill, h, save, withAttributes } from './dom.ts';

/** Work that ends sooner needs no window. */
const MILLISECONDS_UNSEEN = 400;

/** A worker of its own writes the certificate, so it can be ended at any moment and the completion stays. */
async function certify(state: State): Promise<void> {
  const engine = new Engine();
  const status = withAttributes(h('p.hint', 'Working…'), { role: 'status' });
  const report = h(
    'div.report',
    h('p', 'The completion runs once more, and records how each relation was derived.'),
    status,
    h(
      'p.actions',
      button('Stop', () => dialog?.close()),
    ),
  );
  let dialog: HTMLDialogElement | undefined;
  const show = (): void => {
    if (dialog) return;
    dialog = showDialog('Certificate', report);
    dialog.addEventListener('close', () => engine.release());
  };
  const timer = setTimeout(show, MILLISECONDS_UNSEEN);
  try {
    save('certificate.json', await engine.certify(state, ({ text }) => fill(status, `Working on ${text}`)));
    dialog?.close();
  } catch (error) {
    fill(report, h('p.error', `There is no certificate: ${problemIn(error).message}.`));
    show();
  }
  clearTimeout(timer);
  engine.release();
}

export const certifyButton = (state: State): HTMLElement => button('Certificate', () => certify(state));
