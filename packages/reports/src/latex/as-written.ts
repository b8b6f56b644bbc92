import { GREEK_NAMES, spelledOut } from '@shirshov/notation';
import { COMMAND_OF_SIGN } from './names.ts';
import type { Formula } from './typeset.ts';

// A relation with running indices is no polynomial, so it is typeset from its text. Only what these tables list gets
// through, so a user's text never becomes a command of its own choosing.

const commands = (names: string): string[] => names.split(' ').map((name) => `\\${name}`);

const COMMANDS: ReadonlySet<string> = new Set([
  ...[...GREEK_NAMES].map((name) => `\\${name}`),
  ...COMMAND_OF_SIGN.values(),
  ...commands('sum prod cdot times pm mp le leq ge geq leqslant geqslant ne neq equiv in notin to mid nmid forall'),
  ...commands('dots ldots cdots quad qquad dagger ast partial hbar ell min max bmod lvert rvert langle rangle'),
  ...commands('lfloor rfloor setminus { } , ; !'),
]);

const ARGUMENTS: ReadonlyMap<string, number> = new Map([
  ...commands('frac tfrac dfrac binom').map((name) => [name, 2] as const),
  ...commands('bar hat tilde overline pmod mathrm mathbf mathcal').map((name) => [name, 1] as const),
]);

const SIGNS: ReadonlyMap<string, string> = new Map([
  ...COMMAND_OF_SIGN,
  ...Object.entries({
    ...{ '->': '\\to', '→': '\\to', '!=': '\\neq', '≠': '\\neq', '==': '=', '−': '-', '±': '\\pm', '∈': '\\in' },
    ...{ '<=': '\\leq', '≤': '\\leq', '>=': '\\geq', '≥': '\\geq', '·': '\\cdot', '∑': '\\sum' },
    ...{ '..': ', \\dots,', '...': '\\dots', '…': '\\dots', '∂': '\\partial', '%': '\\bmod', '\\ ': '\\;', '~': '\\;' },
  }),
]);

const OPENING = /^(?:where|for|if|when|unless|otherwise)$/;
const WORD = /^(?:all|and|or|not|is|are|in|mod|even|odd|distinct|different|pairwise|with|else)$/;
const IGNORED = /^(?:\$|\\(?:left|right|[bB]igg?[lr]?|limits))$/;
const TOKEN =
  /\\(?:begin|end)\{cases\}|\\(?:text|textrm|mbox)\{[\w ,.]*\}|\\[A-Za-z]+|\\.|[A-Za-z]+|\d+|\.{2,3}|->|[!<>=]=|\S/gu;
const BREAK = /^(?:[-+=]|\\to|\\q?quad)/;
const DEEPEST = 20;

class Unknown extends Error {}

class Translator {
  private readonly tokens: string[];
  private at = 0;

  constructor(text: string) {
    this.tokens = (text.match(TOKEN) ?? []).filter((token) => !IGNORED.test(token));
  }

  /** The atoms up to `closer`, or else to the end. */
  atoms(depth: number, closer?: string): string[] {
    if (depth > DEEPEST) throw new Unknown();
    const atoms: string[] = [];
    let [scripts, open] = ['', 0];
    for (let token = this.next(); token !== closer || (closer === ')' && open > 0); token = this.next()) {
      if (token === undefined) throw new Unknown();
      open += Number(token === '(') - Number(token === ')');
      if (token === '_' || token === '^' || token === '†' || token === "'") {
        const [kind, script] =
          token === '†' ? ['^', '\\dagger'] : token === "'" ? ['^', '\\prime'] : [token, this.script(depth)];
        // TeX refuses two subscripts on one symbol.
        if (scripts.includes(kind) || atoms.length === 0) [scripts, atoms[atoms.length]] = ['', '{}'];
        scripts += kind;
        atoms[atoms.length - 1] += `${kind}{${script}}`;
      } else {
        const isCell = closer === '\\end{cases}' && (token === '&' || token === '\\\\');
        atoms.push(isCell ? `${token}{}` : this.atom(token, depth));
        scripts = '';
      }
    }
    return atoms;
  }

  private next(): string | undefined {
    return this.tokens[this.at++];
  }

  /** As in a theory file, `x^-1`, `x^12` and `x^(n + 1)` need no braces. */
  private script(depth: number): string {
    const token = this.next();
    if (token === undefined) throw new Unknown();
    if (token === '{' || token === '(') return this.atoms(depth + 1, token === '{' ? '}' : ')').join(' ');
    if (token === '-' && /^\d/.test(this.tokens[this.at] ?? '')) return `-${this.next()}`;
    if (/^[A-Za-z]{2,}$/.test(token) && !GREEK_NAMES.has(token)) {
      // In T_iT_j the second T is a factor. Whether the j of e_ij is one depends on the declarations.
      if (!/^[a-z][A-Z]/.test(token) && !/^[_^]$/.test(this.tokens[this.at] ?? '')) throw new Unknown();
      if (token.length > 2) throw new Unknown();
      this.tokens[--this.at] = token[1];
      return token[0];
    }
    return token === '*' ? '*' : this.atom(token, depth + 1);
  }

  private atom(token: string, depth: number): string {
    if (depth > DEEPEST) throw new Unknown();
    // Braces that are no argument are those of a set or a bracket.
    if (token === '{') return `\\{${this.atoms(depth + 1, '}').join(' ')}\\}`;
    if (token === '\\begin{cases}') return `${token}${this.atoms(depth + 1, '\\end{cases}').join(' ')}\\end{cases}`;
    if (token === '*') return /^\d/.test(this.tokens[this.at] ?? '') ? '\\cdot' : '';
    if (OPENING.test(token)) return `\\quad\\text{${token} }`;
    if (WORD.test(token)) return `\\text{ ${token} }`;
    if (/^\\(?:text|mbox)\w*\{/.test(token))
      return `\\text{ ${token
        .slice(token.indexOf('{') + 1, -1)
        .replaceAll('_', '\\_')
        .trim()} }`;
    if (GREEK_NAMES.has(spelledOut(token))) return `\\${spelledOut(token)}`;
    const count = ARGUMENTS.get(token);
    if (count) return token + Array.from({ length: count }, () => `{${this.argument(depth)}}`).join('');
    const known =
      SIGNS.get(token) ??
      (COMMANDS.has(token) || /^(?:[A-Za-z\d]+|[-+=<>()[\]|,;:./!])$/.test(token) ? token : undefined);
    if (known === undefined) throw new Unknown();
    return known;
  }

  private argument(depth: number): string {
    if (this.next() !== '{') throw new Unknown();
    return this.atoms(depth + 1, '}').join(' ');
  }
}

/** A user's formula in LaTeX, sign for sign. It is undefined if a sign is unknown, and must then be shown as text. */
export function asWritten(text: string): Formula | undefined {
  try {
    const pieces: string[] = [];
    for (const atom of new Translator(text).atoms(0).filter(Boolean))
      if (pieces.length === 0 || BREAK.test(atom)) pieces.push(atom);
      else pieces[pieces.length - 1] += ` ${atom}`;
    return pieces;
  } catch (error) {
    if (error instanceof Unknown) return undefined;
    throw error;
  }
}
