import { fittedText, wholeText } from '@shirshov/rewriting-core/internal';
import type { Answer, Job } from './job.ts';

const HINT = 'Cut to fit the screen. --all shows everything, and so does a pipe or a file.';

/** How to print an answer in the form that the flags ask for. Only text on a screen is ever cut. */
export async function printerOf(answer: Answer, { flags, terminal, inferred }: Job): Promise<() => string> {
  if (flags.json) return () => JSON.stringify({ ...answer.json(), inferred }, null, 2);
  if (flags.latex) {
    const tex = await import('./latex.ts');
    return () => (flags.standalone ? tex.standaloneLatex(answer.latex(tex)) : answer.latex(tex));
  }
  return () => {
    const page = answer.text();
    if (typeof page === 'string') return page;
    const screen = flags.all ? undefined : terminal.screen?.();
    return screen ? fittedText(page, screen, HINT) : wholeText(page);
  };
}
