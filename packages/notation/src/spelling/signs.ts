import { InputError, quote, type Span } from '@shirshov/scalars';
import { isLetterSign } from './spelling.ts';
import { PRIMES, PUNCTUATION } from './symbols.ts';

/** A way to write a sign, and the sign. */
export type Spelling = readonly [string, string];

const COMMANDS =
  '≺ prec ≻ succ ⪯ preceq ⪰ succeq ≼ preccurlyeq ≽ succcurlyeq ⊣ dashv ⊢ vdash ⊥ perp ⊥ bot ⊤ top ∘ circ • bullet ' +
  '· cdot × times ∗ ast ★ bigstar ⋄ diamond ◊ lozenge ▷ triangleright ◁ triangleleft ▷ rhd ◁ lhd ⊳ vartriangleright ' +
  '⊲ vartriangleleft ▶ blacktriangleright ◀ blacktriangleleft △ triangle ▽ triangledown □ square ■ blacksquare ' +
  '∧ wedge ∨ vee ⋏ curlywedge ⋎ curlyvee ∩ cap ∪ cup ⊓ sqcap ⊔ sqcup ⊗ otimes ⊕ oplus ⊖ ominus ⊙ odot ⊘ oslash ' +
  '⊛ circledast ⊚ circledcirc ⊠ boxtimes ⊞ boxplus ⊡ boxdot ⋉ ltimes ⋊ rtimes ⋈ bowtie ≪ ll ≫ gg ≀ wr † dagger ' +
  '↗ nearrow ↘ searrow ↙ swarrow ↖ nwarrow ↑ uparrow ↓ downarrow ⇀ rightharpoonup ↼ leftharpoonup ' +
  '↷ curvearrowright ↶ curvearrowleft ⌣ smile ⌢ frown ⋆ star';

/** The sign that each LaTeX command stands for. Of two commands for one sign, the usual one comes first. */
export const SIGN_OF_COMMAND: ReadonlyMap<string, string> = new Map(
  [...COMMANDS.matchAll(/(\S) (\w+)/g)].map(([, sign, command]) => [`\\${command}`, sign]),
);

/** ASCII and other characters never mix in one sign, so that "<" may stand between two signs as their rank. */
export const SIGN = String.raw`(?:[-+*^<>@|!?%]{1,4}|(?:(?![\0-\x7f])[\p{S}\p{P}]){1,4}|\\[A-Za-z]+)`;

const WHOLE_SIGN = new RegExp(`^${SIGN}$`, 'u');

/** The name of the infix operator that is written so, if the text is a sign at all. */
export function signNamed(text: string, at?: Span): string | undefined {
  const sign = text.startsWith('\\') ? SIGN_OF_COMMAND.get(text) : text;
  if (sign === undefined || isLetterSign(sign) || !WHOLE_SIGN.test(sign)) return undefined;
  if (sign === '*')
    throw new InputError('"*" is the product; write "product nonassociative", or name the operator "∗" or "∘"', at);
  if (sign.includes('⋆')) throw new InputError('"⋆" marks the hole of a context; name the operator "★" or "∗"', at);
  const isSpokenFor = (part: string): boolean => PRIMES.has(part) || (PUNCTUATION.get(part) ?? '*') !== '*';
  const isReserved = /^[!-~]/.test(sign) ? /^[-+*^]+$|^--?>/.test(sign) : [...sign].some(isSpokenFor);
  if (isReserved || isSpokenFor(sign))
    throw new InputError(`${quote(text)} has a meaning in every formula, so it cannot name an operator`, at);
  return sign;
}

/** Whether the name of an operator is no word. */
export const isSign = (name: string): boolean => !/^[\p{L}_]/u.test(name);

/** The first of these spellings that stands at this place, with its sign. A LaTeX command must stand there whole. */
export const signAt = (spellings: readonly Spelling[], text: string, at: number): Spelling | undefined =>
  spellings.find(
    ([spelling]) =>
      text.startsWith(spelling, at) && !(spelling[0] === '\\' && /[A-Za-z]/.test(text[at + spelling.length] ?? '')),
  );

/** Signs that look alike on paper. One of them stands for another that is declared, unless it is declared itself. */
const ALIKE = ['·⋅', '•∙', '∘◦', '▷⊳▹', '◁⊲◃', '⋄◇'];

/** Each way to write one of these signs, the longest first. */
export function spellingsOf(signs: readonly string[]): Spelling[] {
  const spellings = new Map(signs.map((sign) => [sign, sign]));
  for (const group of ALIKE) {
    const [only, second] = signs.filter((sign) => [...group].includes(sign));
    if (only !== undefined && second === undefined) for (const other of group) spellings.set(other, only);
  }
  for (const [command, sign] of SIGN_OF_COMMAND) {
    const meant = spellings.get(sign);
    if (meant !== undefined) spellings.set(command, meant);
  }
  return [...spellings].sort(([a], [b]) => b.length - a.length);
}
