import { type Certificate, certificateText, type Outline } from '@shirshov/rewriting-core';
import type { Download } from '../protocol.ts';
import type { TaskContext } from './task-context.ts';

/**
 * A certificate, and its claim as a theorem of Lean, for which `lean` may give other arguments.
 * The Lean library is fetched when it is first asked for.
 */
export const proofDownloads = (
  context: TaskContext,
  certificate: () => Certificate,
  lean = (): [Certificate, Outline[]?] => [certificate()],
): Download[] => [
  context.download('Certificate', 'certificate.json', () => certificateText(certificate())),
  {
    label: 'Lean',
    file: 'Proof.lean',
    text: context.lists.later(async () => {
      const { leanFile } = await import('@shirshov/lean');
      return context.budget.unlimited(() => leanFile(...lean()));
    }),
  },
];
