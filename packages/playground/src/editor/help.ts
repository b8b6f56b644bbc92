import { button, fill, h, withAttributes } from '../views/dom.ts';
import { oneTabStop } from '../views/keys.ts';
import type { Editor } from './editor.ts';
import { ONCE, type Phrase, phrases, SIGNS } from './phrases.ts';

/** Every statement as a button that inserts it. Below is the meaning of the one that is pointed at, or being edited. */
export function helpFor(editor: Editor): HTMLElement {
  const explanation = withAttributes(
    h(
      'p',
      'Point at a statement to see what it means. A relation in variables holds for all words; one in generators is a single equation.',
    ),
    { id: 'explanation' },
  );
  const explain = (code: string, meaning: string): void => fill(explanation, h('code', code), ' ', meaning);
  const explainPhrase = ({ keyword, example, meaning }: Phrase): void => explain(`${keyword} ${example}`, meaning);
  const key = (label: string, insert: () => void, point: () => void): HTMLElement => {
    const element = withAttributes(button(label, insert), { 'aria-describedby': explanation.id });
    // Not `mouseenter`, which also fires when a new line in the editor pushes a button under the pointer.
    for (const event of ['mousemove', 'focus']) element.addEventListener(event, point);
    return element;
  };
  const phraseKey = (phrase: Phrase): HTMLElement =>
    key(
      phrase.label,
      () => {
        editor.insertStatement(phrase.keyword, phrase.example, ONCE.has(phrase.keyword));
        explainPhrase(phrase);
      },
      () => explainPhrase(phrase),
    );
  const signKey = ([sign, typed]: readonly [string, string]): HTMLElement =>
    key(
      sign,
      () => editor.insertText(sign),
      () => explain(sign, `You may also type ${typed}.`),
    );
  const row = (heading: string, keys: readonly HTMLElement[]): HTMLElement[] => [
    h('small', heading),
    h('div', ...keys),
  ];
  const rows = [...new Set(phrases.map(({ heading }) => heading))].flatMap((heading) =>
    row(heading, phrases.filter((phrase) => phrase.heading === heading).map(phraseKey)),
  );
  editor.onLine = (word) => {
    const phrase = phrases.find(({ keyword }) => keyword === word);
    if (phrase) explainPhrase(phrase);
  };
  const keys = oneTabStop(h('div.keys', ...rows, ...row('Signs', [...SIGNS].map(signKey))));
  return h('div', withAttributes(keys, { role: 'toolbar', 'aria-label': 'Insert' }), explanation);
}
