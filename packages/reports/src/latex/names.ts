import { BRACES, BRACKET, GREEK_NAMES, nameKey, SIGN_OF_COMMAND } from '@shirshov/notation';

/** Stands for a character that pdflatex has no glyph for. */
export const codePoint = (character: string): string =>
  `[U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}]`;

const SYMBOL_NAMES: ReadonlySet<string> = new Set(['partial', 'int', 'nabla', 'hbar']);

const symbolFor = (name: string): string | undefined =>
  /^[A-Za-z]$/.test(name)
    ? name
    : GREEK_NAMES.has(name) || SYMBOL_NAMES.has(name)
      ? `\\${name}`
      : name === '⋆'
        ? '\\star'
        : undefined;

const indexLetters = (product: string): string[] =>
  product.includes('*') || GREEK_NAMES.has(product) || /\d/.test(product) ? product.split('*') : [...product];

/** A name that has a subscript of its own is put in braces, since TeX refuses two. */
export const subscripted = (name: string, index: readonly string[] | undefined): string =>
  index === undefined ? name : `${name.includes('_{') ? `{${name}}` : name}_{${index.join(' ')}}`;

/** A name as a symbol for math mode: Greek letters by their commands, digits as subscripts, anything else escaped. */
export function latexName(name: string): string {
  if (name.endsWith('^*')) return `${latexName(name.slice(0, -2))}^*`;
  if (name.endsWith('^*^-1')) return `(${latexName(name.slice(0, -3))})^{-1}`;
  if (name.endsWith('^-1')) return `${latexName(name.slice(0, -3))}^{-1}`;
  const [, family, product] = /^(.+)_\{(.+)\}$/.exec(name) ?? [];
  if (product !== undefined) return subscripted(latexName(family), indexLetters(product).map(latexName));
  const key = nameKey(name);
  const [, letter, number, sign] = /^([A-Za-z]+)(\d*)_(plus|minus)$/.exec(key) ?? [];
  if (sign !== undefined) return `${latexName(letter)}_{${number && `${number},`}${sign === 'plus' ? '+' : '-'}}`;
  const [, stem = key, index, label] = /^([A-Za-z]+|⋆)(?:(\d+(?:_\d+)*)|_([A-Za-z][A-Za-z\d]*))$/.exec(key) ?? [];
  const escaped = (): string => stem.replace(/[^A-Za-z\d]/gu, (c) => (c === '_' ? '\\_' : codePoint(c)));
  const subscript = index?.replaceAll('_', ',') ?? (label === undefined ? undefined : (symbolFor(label) ?? label));
  return `${symbolFor(stem) ?? `\\mathit{${escaped()}}`}${subscript === undefined ? '' : `_{${subscript}}`}`;
}

export const COMMAND_OF_SIGN: ReadonlyMap<string, string> = new Map(
  [...SIGN_OF_COMMAND].reverse().map(([command, sign]) => [sign, command]),
);

function signCharacter(character: string): string {
  if (/[-+*<>@|!?]/.test(character)) return character;
  if (character === '%') return '\\%';
  return COMMAND_OF_SIGN.get(character) ?? `\\text{${character === '^' ? '\\textasciicircum' : codePoint(character)}}`;
}

/** An operator on its own: its name, its sign, or the bracket with dots for arguments. A slot keeps its number. */
export function latexOperator(name: string): string {
  const [, owner, slot] = /^(.+)\.(\d+)$/.exec(name) ?? [];
  if (slot !== undefined) return `{${latexOperator(owner)}}.${slot}`;
  if (name === BRACKET) return '[\\cdot, \\cdot]';
  if (name === BRACES) return '\\{\\cdot, \\cdot\\}';
  if (name === '*') return '\\cdot';
  if (/^[\p{L}_⋆]/u.test(name)) return latexName(name);
  if (COMMAND_OF_SIGN.has(name) || /^[-+*<>@|!?]+$/.test(name)) return COMMAND_OF_SIGN.get(name) ?? name;
  return `\\mathbin{${[...name].map(signCharacter).join('')}}`;
}

/** Any name, as a mathematical symbol. Braces keep a sign that stands alone from being spaced as a relation. */
export const latexSymbol = (name: string): string =>
  /^[\p{L}_⋆]/u.test(name) ? latexOperator(name) : `{${latexOperator(name)}}`;
