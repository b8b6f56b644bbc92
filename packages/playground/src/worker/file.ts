import {
  decodeText,
  HARD_LIMITS,
  InputError,
  isFormula,
  LimitError,
  parseCertificate,
  printable,
  verificationData,
  verificationSections,
  verifyCertificate,
} from '@shirshov/rewriting-core';
import { foreignDefinition, foreignFormatOf, printTheoryFile } from '@shirshov/rewriting-core/internal';
import { builtInTheories } from '../../../shirshov/src/built-in.ts';
import type { Opened, VerificationView } from '../protocol.ts';
import { withPlainLineEnds } from '../state.ts';
import { sentence } from './problem.ts';
import type { TaskContext } from './task-context.ts';

/** No theory has this key. */
const isCertificate = (text: string): boolean => /^\s*\{/.test(text) && /"claim"\s*:/.test(text);

function verification(context: TaskContext, text: string, name: string): VerificationView {
  const options = { theories: builtInTheories, budget: context.budget };
  const data = verificationData(verifyCertificate(parseCertificate(text, name), options));
  const [[verdict, lines], ...rest] = verificationSections(data);
  return {
    kind: 'certificate',
    tone: !data.valid ? 'refuted' : data.conditional ? 'bounded' : 'proved',
    headline: `The certificate is ${verdict}.`,
    sections: [
      [verdict, lines.map(sentence).map(printable)],
      ...rest.map(([heading, texts]) => [heading, texts.map(printable)] as const),
    ],
  };
}

/** Tells what a file is by its content. It has the command's limit on length, and is decoded as the command would. */
export async function openFile(context: TaskContext, file: File): Promise<Opened> {
  const { name, size } = file;
  if (/\.[cm]?[jt]s$/i.test(name))
    throw new InputError(`${name} is a module, and the page runs no code; use the command`);
  if (size > HARD_LIMITS.inputLength)
    throw new LimitError('size', `${name} is longer than ${HARD_LIMITS.inputLength / 2 ** 20} MB`);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new InputError(`cannot read ${name}`);
  });
  const text = withPlainLineEnds(decodeText(new Uint8Array(bytes)));
  if (text.includes('\0')) throw new InputError(`${name} is not a text file`);
  if (text.trim() === '') throw new InputError(`${name} is empty`);
  if (isCertificate(text)) return verification(context, text, name);
  if (foreignFormatOf(text))
    return { kind: 'theory', state: { theory: printTheoryFile(foreignDefinition({ name, text })) } };
  return { kind: 'theory', state: isFormula(text) ? { formula: text.trim() } : { theory: text } };
}
