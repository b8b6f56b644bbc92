import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { Annotation, EditorState, type TransactionSpec } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers, placeholder, type ViewUpdate } from '@codemirror/view';
import type { Problem } from '../protocol.ts';
import { theoryLanguage } from './language.ts';

const theme = EditorView.theme({
  '&': { maxHeight: '24rem', fontSize: 'var(--code-size)' },
  '&.cm-focused': { outline: '2px solid var(--first)' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.55' },
  '.cm-content': { minHeight: '7.5rem', caretColor: 'var(--ink)', padding: '0.5rem 0' },
  '.cm-gutters': { background: 'none', border: 'none', color: 'var(--quiet)' },
  '.cm-tooltip': { background: 'var(--paper)', border: '1px solid var(--line)' },
  '.cm-lintRange-error': { backgroundColor: 'color-mix(in srgb, var(--refuted) 20%, transparent)' },
});

/** Marks a change that the page made. */
const opened = Annotation.define<true>();

/** `isAnother` is set if nothing but white space is left of the earlier text. */
type OnEdit = (text: string, isAnother: boolean) => void;

function replacesAll({ changes, startState: { doc } }: ViewUpdate): boolean {
  let left = '';
  changes.iterGaps((from, _, length) => {
    left += doc.sliceString(from, from + length);
  });
  return left.trim() === '' && doc.toString().trim() !== '';
}

/** The text of a theory. Tab is left to the browser, so that the keyboard is never trapped. */
export class Editor {
  /** Hears the first word of the line to which the cursor has moved. */
  onLine: ((word: string) => void) | undefined;
  private readonly view: EditorView;
  private readonly onEdit: OnEdit;

  constructor(parent: HTMLElement, text: string, onEdit: OnEdit) {
    this.onEdit = onEdit;
    this.view = new EditorView({ parent, state: this.stateOf(text) });
  }

  /** It can be undone like any change, but is not reported as an edit. */
  open(text: string): void {
    const { doc } = this.view.state;
    if (text === doc.toString()) return;
    const insert = this.view.state.toText(text);
    this.view.dispatch({
      changes: { from: 0, to: doc.length, insert },
      selection: { anchor: insert.length },
      annotations: [opened.of(true), isolateHistory.of('full')],
    });
  }

  /**
   * On a line of its own, after the statement at the cursor, or in place of an earlier one if there may be only one.
   * The example is selected, so that typing replaces it.
   */
  insertStatement(keyword: string, example: string, isSingle: boolean): void {
    const { doc, selection } = this.view.state;
    const earlier = isSingle ? doc.toString().search(new RegExp(`^${keyword}\\b`, 'im')) : -1;
    let line = doc.lineAt(earlier >= 0 ? earlier : selection.main.head);
    const { from: start, text } = line;
    while (line.number < doc.lines && /^\s+\S/.test(doc.line(line.number + 1).text)) line = doc.line(line.number + 1);
    const replaces = earlier >= 0 || (line.from === start && text.trim() === '');
    const from = replaces ? start : line.to;
    const insert = `${replaces ? '' : '\n'}${keyword} ${example}`.trimEnd();
    const head = from + insert.length;
    this.change({ changes: { from, to: line.to, insert }, selection: { anchor: head - example.length, head } });
  }

  insertText(text: string): void {
    this.change(this.view.state.replaceSelection(text));
  }

  private change(transaction: TransactionSpec): void {
    this.view.focus();
    this.view.dispatch(transaction, { scrollIntoView: true });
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
      selection: { anchor: doc.length },
      extensions: [
        lineNumbers(),
        history(),
        placeholder('Declarations and relations, one on each line'),
        bracketMatching(),
        highlightSpecialChars(),
        // Ctrl+Enter belongs to the page.
        keymap.of([...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'), ...historyKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': 'Theory file' }),
        EditorView.updateListener.of((update) => {
          const { docChanged, selectionSet, state, transactions } = update;
          if (transactions.some((transaction) => transaction.annotation(opened))) return;
          if (docChanged) this.onEdit(state.doc.toString(), replacesAll(update));
          const { text } = state.doc.lineAt(state.selection.main.head);
          if (selectionSet) this.onLine?.(/^\w*/.exec(text)?.[0].toLowerCase() ?? '');
        }),
        theoryLanguage,
        theme,
      ],
    });
  }
}
