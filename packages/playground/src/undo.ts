import { settingsText } from './state.ts';
import type { Store } from './store.ts';
import { fill, find, h, link } from './views/dom.ts';

/** Says what the page has replaced or set aside, and offers it back. */
export function mountUndo(store: Store): void {
  let shown: readonly unknown[] = [];
  store.subscribe(() => {
    const { replaced, setAside } = store;
    if (shown[0] === replaced && shown[1] === setAside) return;
    shown = [replaced, setAside];
    fill(
      find('#undo'),
      replaced &&
        h(
          'p',
          `Your ${replaced.theory === '' ? 'formula' : 'theory'} was replaced. `,
          link('Bring it back', () => store.bringBack()),
        ),
      setAside &&
        h(
          'p',
          'Set aside with the last problem: ',
          h('code', settingsText(setAside)),
          '. ',
          link('Apply to this one', () => store.applyAgain()),
        ),
    );
  });
}
