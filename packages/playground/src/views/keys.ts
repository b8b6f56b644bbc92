const STEPS: ReadonlyMap<string, number> = new Map([
  ['ArrowRight', 1],
  ['ArrowDown', 1],
  ['ArrowLeft', -1],
  ['ArrowUp', -1],
  ['Home', Number.NEGATIVE_INFINITY],
  ['End', Number.POSITIVE_INFINITY],
]);

/** Tab passes all the buttons in an element at once, and the arrow keys move among them. */
export function oneTabStop(element: HTMLElement): HTMLElement {
  const buttons = [...element.querySelectorAll('button')];
  const stopAt = (chosen: EventTarget | null): void => {
    for (const each of buttons) each.tabIndex = each === chosen ? 0 : -1;
  };
  stopAt(buttons[0]);
  for (const [index, each] of buttons.entries()) {
    each.addEventListener('focus', () => stopAt(each));
    each.addEventListener('keydown', (event) => {
      const step = STEPS.get(event.key);
      if (step === undefined || event.altKey || event.metaKey) return;
      event.preventDefault();
      buttons[Math.max(0, Math.min(buttons.length - 1, index + step))].focus();
    });
  }
  return element;
}
