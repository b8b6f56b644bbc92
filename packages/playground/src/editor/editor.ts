import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import type { Problem } from '../protocol.ts';
import { theoryLanguage } from './language.ts';

const theme = EditorView.theme({
  '&': { maxHeight: '24rem', fontSize: 'var(--code-size)' },
  '&.cm-focused': { outline: '2px solid var(--first)' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.55' },
  '.cm-content': { minHeight: '10rem', caretColor: 'var(--ink)', padding: '0.5rem 0' },
  '.cm-gutters': { background: 'none', border: 'none', color: 'var(--quiet)' },
  '.cm-tooltip': { background: 'var(--paper)', border: '1px solid var(--line)' },
  '.cm-lintRange-error': { backgroundColor: 'color-mix(in srgb, var(--refuted) 20%, transparent)' },
});

/** The text of a theory. Tab is left to the browser, so that the keyboard is never trapped. */
export class Editor {
  private readonly view: EditorView;
  private readonly onEdit: (text: string) => void;

  constructor(parent: HTMLElement, text: string, onEdit: (text: string) => void) {
    this.onEdit = onEdit;
    this.view = new EditorView({ parent, state: this.stateOf(text) });
  }

  /** Starts afresh, and is not reported as an edit. */
  open(text: string): void {
    if (text !== this.view.state.doc.toString()) this.view.setState(this.stateOf(text));
  }

  mark(problem: Problem | undefined): void {
    const { state } = this.view;
    const within = (position: number): number => Math.min(position, state.doc.length);
    const { range, message = '' } = problem ?? {};
    const marks = range
      ? [{ from: within(range.from), to: within(range.to), message, severity: 'error' as const }]
      : [];
    this.view.dispatch(setDiagnostics(state, marks));
  }

  private stateOf(doc: string): EditorState {
    return EditorState.create({
      doc,
      extensions: [
        lineNumbers(),
        history(),
        bracketMatching(),
        highlightSpecialChars(),
        // Ctrl+Enter belongs to the page.
        keymap.of([...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'), ...historyKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': 'Theory file' }),
        EditorView.updateListener.of(({ docChanged, state }) => docChanged && this.onEdit(state.doc.toString())),
        theoryLanguage,
        theme,
      ],
    });
  }
}
