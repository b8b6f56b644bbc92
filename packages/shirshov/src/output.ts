import { fittedText, integersLines } from '@shirshov/rewriting-core/internal';
import type { Answer, Job } from './job.ts';
import { CUT_HINT } from './terminal.ts';

const SLICE = 2 ** 18;

/** The lines, joined a few at a time: a large result is never in memory twice. */
function* slices(lines: Iterable<string>): Generator<string> {
  let [slice, length]: [string[], number] = [[], 0];
  for (const line of lines) {
    if (length > SLICE) {
      yield slice.join('\n');
      [slice, length] = [[], 0];
    }
    slice.push(line);
    length += line.length + 1;
  }
  yield slice.join('\n');
}

const isTextList = (value: unknown): value is readonly string[] =>
  Array.isArray(value) && value.length > 0 && value.every((entry) => typeof entry === 'string');

/** The lines of `JSON.stringify(data, null, 2)`, for an object with some field. Lists of texts are quoted on demand. */
function jsonLines(data: object): Iterable<string> {
  const fields = Object.entries(data)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) =>
      isTextList(value) ? { key, value } : JSON.stringify({ [key]: value }, null, 2).slice(2, -2),
    );
  const comma = (index: number, { length }: readonly unknown[]): string => (index < length - 1 ? ',' : '');
  return (function* () {
    yield '{';
    for (const [i, field] of fields.entries()) {
      if (typeof field !== 'string') {
        yield `  ${JSON.stringify(field.key)}: [`;
        for (const [j, text] of field.value.entries()) yield `    ${JSON.stringify(text)}${comma(j, field.value)}`;
      }
      yield (typeof field === 'string' ? field : '  ]') + comma(i, fields);
    }
    yield '}';
  })();
}

/** How to print an answer in the form that the flags ask for, as runs of whole lines. Only text on a screen is ever cut. */
export async function printerOf(answer: Answer, job: Job, flags = job.flags): Promise<() => Iterable<string>> {
  const { terminal, inferred, integers } = job;
  if (flags.json) return () => slices(jsonLines({ ...answer.json(), integers, inferred }));
  if (flags.latex) {
    const tex = await import('./latex.ts');
    return () => {
      const [body, scope] = [answer.latex(tex), tex.integersSentence(integers)];
      const whole = body.includes(scope) ? body : `${body}\n\n${scope}`;
      return [flags.standalone ? tex.standaloneLatex(whole) : whole];
    };
  }
  return () => {
    const page = answer.text();
    // Where the output is a bare expression or a list, the values go to standard error.
    for (const line of integersLines(integers))
      if (![page].flat().some((part) => typeof part === 'string' && part.includes(line))) job.note(`f${line.slice(1)}`);
    if (typeof page === 'string') return [page];
    const screen = flags.all ? undefined : terminal.screen?.();
    if (screen) return [fittedText(page, screen, CUT_HINT)];
    return slices(page.flatMap((part) => (typeof part === 'string' ? [part] : part.entries)));
  };
}
