import type { State } from '../state.ts';
import { button, h } from './dom.ts';
import { math } from './math.ts';

/** Goes with every result about the published rules for integro-differential algebras. */
export const gapNote = (visit: (change: Partial<State>) => void): HTMLElement =>
  h(
    'aside.note',
    h('h3', 'About this example'),
    h(
      'p',
      'Gao, Guo and Rosenkranz construct the free integro-differential algebra, and take for its basis the words ',
      'that these rules leave alone (arXiv:1402.1890, Theorem 5.15). One case is missed: ',
      math('x P(y) z'),
      ' vanishes at the base point, so it is the integral of its own derivative, but no rule applies to that equation, ',
      'and so the words are not independent. The algebra itself is not in question, and rules that cover this case ',
      'do give a basis, at weight 0 and at invertible weight.',
    ),
    h(
      'p.actions',
      button('Try the repaired rules', () => visit({ theory: 'extends integro-differential\n' })),
    ),
  );
