import type { Store } from './store.ts';
import { fill, find } from './views/dom.ts';

/** The choice of the sort to count. The function that is returned takes the sorts of the theory; without any the field is not shown. */
export function mountSortField(store: Store): (sorts: readonly string[]) => void {
  const select = find<HTMLSelectElement>('select[name=sort]');
  let known: readonly string[] = [];
  const show = (): void => {
    const { sort } = store.state;
    // A sort that is gone stays in sight, so that the error which names it makes sense.
    const choices = [...new Set(['', ...known, sort])];
    if (choices.join() !== [...select.options].map(({ value }) => value).join())
      fill(select, ...choices.map((choice) => new Option(choice || 'all together', choice)));
    select.value = sort;
    find('#field-sort').classList.toggle('absent', known.length === 0);
  };
  select.addEventListener('input', () => store.edit({ sort: select.value }));
  store.subscribe(show);
  return (sorts) => {
    known = sorts;
    show();
  };
}
