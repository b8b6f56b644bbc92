export type Child = Node | string | false | undefined;

/** An element, from a tag with its classes such as `p.quiet`. Strings become text nodes: nothing is parsed as HTML. */
export function h(selector: string, ...children: readonly Child[]): HTMLElement {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag);
  element.classList.add(...classes);
  fill(element, ...children);
  return element;
}

export function fill(element: Element, ...children: readonly Child[]): void {
  element.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

export function withAttributes<E extends Element>(
  element: E,
  attributes: Readonly<Record<string, string | number>>,
): E {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return element;
}

export function svg(tag: string, attributes: Readonly<Record<string, string | number>>, ...children: Child[]): Element {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  fill(element, ...children);
  return withAttributes(element, attributes);
}

export function button(label: Child, onClick: () => void): HTMLElement {
  const element = withAttributes(h('button', label), { type: 'button' });
  element.addEventListener('click', () => element.ariaDisabled !== 'true' && onClick());
  return element;
}

/** A button that reads as a link. */
export const link = (label: Child, onClick: () => void): HTMLElement =>
  withAttributes(button(label, onClick), { class: 'link' });

/** Unlike `disabled`, this leaves the keyboard's focus where it is. */
export function enable(element: HTMLElement, enabled: boolean): void {
  element.ariaDisabled = String(!enabled);
}

/** Content that is made when it is first opened. */
export function disclosure(summary: Child, content: () => Node): HTMLElement {
  const element = h('details', h('summary', summary));
  element.addEventListener('toggle', () => element.append(content()), { once: true });
  return element;
}

export function find<E extends HTMLElement = HTMLElement>(selector: string): E {
  const element = document.querySelector<E>(selector);
  if (element === null) throw new Error(`the page lacks ${selector}`);
  return element;
}

export function save(file: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  withAttributes(h('a'), { href, download: file }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
