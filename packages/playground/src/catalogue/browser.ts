import type { State } from '../state.ts';
import { showDialog } from '../views/dialog.ts';
import { button, fill, h, withAttributes } from '../views/dom.ts';
import { oneTabStop } from '../views/keys.ts';
import { type Entry, search } from './entries.ts';

/** The catalogue in its groups. Enter in the search field opens the first entry that is shown. */
export function browseCatalogue(open: (state: State) => void): void {
  const field = withAttributes(document.createElement('input'), {
    type: 'search',
    placeholder: 'Search by name, subject or feature',
    'aria-label': 'Search the catalogue',
    autocapitalize: 'off',
    spellcheck: 'false',
    autofocus: '',
  });
  const status = withAttributes(h('p.quiet'), { role: 'status' });
  const list = h('div.catalogue');
  const card = ({ name, description, state }: Entry): HTMLElement =>
    button(h('span', h('b', name), h('small', description)), () => {
      dialog.close();
      open(state);
    });
  const show = (): void => {
    const found = search(field.value);
    const section = (group: string): HTMLElement =>
      h('section', h('h3', group), h('div.cards', ...found.filter((entry) => entry.group === group).map(card)));
    const sections = h('div', ...[...new Set(found.map(({ group }) => group))].map(section));
    fill(list, oneTabStop(sections));
    status.textContent =
      found.length === 0 ? 'No theory matches.' : `${found.length} ${found.length === 1 ? 'theory' : 'theories'}`;
  };
  field.addEventListener('input', show);
  field.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    list.querySelector('button')?.[event.key === 'Enter' ? 'click' : 'focus']();
  });
  show();
  const dialog = showDialog('Catalogue', h('div.search', field, status), list);
  dialog.classList.add('tall');
}
