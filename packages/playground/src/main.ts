import 'katex/dist/katex.min.css';
import './styles/page.css';
import './styles/theory.css';
import './styles/dialog.css';
import './styles/result.css';
import './styles/diamond.css';
import './styles/calculus.css';
import { onNavigation, stateInAddress } from './address.ts';
import { mountAreas } from './areas.ts';
import { acceptFiles } from './files.ts';
import { mountFormulaField } from './formula-field.ts';
import { showcases } from './showcases.ts';
import { Store } from './store.ts';
import { mountTaskForm } from './task-form.ts';
import { TheoryPanel } from './theory-panel.ts';
import { mountUndo } from './undo.ts';
import { find } from './views/dom.ts';
import { WorkPanel } from './work-panel.ts';

const MILLISECONDS_FOR_THE_FIRST_VERDICT = 1500;

const store = new Store(showcases[0].state);
mountAreas(store);
mountTaskForm(store);
const work = new WorkPanel(store);

mountFormulaField(store);
mountUndo(store);
acceptFiles(store);

find('#open-catalogue').addEventListener('click', async () => {
  const { browseCatalogue } = await import('./catalogue/browser.ts');
  if (!document.querySelector('dialog')) browseCatalogue((state) => store.visitTheory(state));
});

/** In one column, it may lie far below the field. */
const revealVerdict = () => document.querySelector('#result .verdict h2')?.scrollIntoView({ block: 'nearest' });

document.addEventListener('submit', (event) => {
  event.preventDefault();
  work.run().then(revealVerdict);
});

find('#showcases').addEventListener('click', ({ target }) => {
  if (target instanceof HTMLButtonElement) work.opening?.then(revealVerdict);
});

document.addEventListener('keydown', (event) => {
  if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  work.run();
});

function followAddress(): void {
  const linked = stateInAddress();
  store.open(linked ?? showcases[0].state);
  find('#bad-link').hidden = linked !== undefined || location.hash === '';
}

store.subscribe(() => {
  find('#bad-link').hidden = true;
});
onNavigation(followAddress);
followAddress();

// In one column the theory is folded away, so that the verdict still comes first.
find<HTMLDetailsElement>('#theory').open = matchMedia('(min-width: 56rem)').matches;

// The editor and its worker would compete with the first verdict, so that gets a head start.
const headStart = new Promise((resolve) => setTimeout(resolve, MILLISECONDS_FOR_THE_FIRST_VERDICT));
Promise.race([work.opening, headStart]).then(() => new TheoryPanel(store).loadEditor());
