import type { Engine } from '../engine.ts';
import type { Drawing, PlotChoice, PlotsView } from '../protocol.ts';
import { heatMap, lineChart, rounded } from './chart.ts';
import { type Child, h, withAttributes } from './dom.ts';
import { loaderFor } from './loading.ts';

const SLIDER_STEPS = 100;

function pictures({ interval, functions, green, remarks }: Drawing): Child[] {
  return [
    ...remarks.map((remark) => h('p.caution', remark)),
    functions && lineChart(functions.title, interval, functions.curves),
    green && heatMap(green.title, interval, green.rows, green.xi),
    green && lineChart(`Its section at ξ = ${rounded(green.xi)}`, interval, [green.section]),
  ];
}

/** The plots of a solved problem. What is chosen here changes no formula, so it is only noted, by `remember`. */
export function plots(engine: Engine, view: PlotsView, remember: (choice: PlotChoice) => void): HTMLElement {
  let choice = view.choice;
  const stage = h('div.plots');
  const load = loaderFor(stage);
  const draw = (): void => void load(engine.call(view.draw, choice).then(pictures));
  const control = (label: string, input: HTMLInputElement | HTMLSelectElement, change: () => Partial<PlotChoice>) => {
    input.addEventListener('input', () => {
      choice = { ...choice, ...change() };
      remember(choice);
      draw();
    });
    return h('label', label, input);
  };
  const field = (attributes: Record<string, string | number>): HTMLInputElement =>
    withAttributes(document.createElement('input'), attributes);

  const values = choice.values.map(([name, value], index) => {
    const input = field({ value, size: 6, spellcheck: 'false', autocapitalize: 'off' });
    return control(`${name} =`, input, () => ({ values: choice.values.with(index, [name, input.value]) }));
  });
  const end = field({ value: choice.end, size: 6, placeholder: 'automatic', spellcheck: 'false' });
  const entry = document.createElement('select');
  entry.append(...view.entries.map((name) => new Option(name)));
  entry.selectedIndex = choice.entry;
  const slider = field({ type: 'range', min: 0, max: SLIDER_STEPS, value: choice.section * SLIDER_STEPS });
  draw();
  return h(
    'div',
    h(
      'div.fields.plot-fields',
      ...values,
      view.isOpenEnded && control('Up to x =', end, () => ({ end: end.value })),
      view.entries.length > 1 && control("Green's function", entry, () => ({ entry: entry.selectedIndex })),
      view.entries.length > 0 &&
        control('Section at ξ', slider, () => ({ section: slider.valueAsNumber / SLIDER_STEPS })),
    ),
    stage,
    h('p.hint', 'The plots are computed in floating point, from the exact formulas.'),
  );
}
