/** What LaTeX adds to a formula without changing it, as the sources of regular expressions. */

const command = (names: string): string => String.raw`\\(?:${names})(?![A-Za-z])`;

/** An argument in braces, which may hold one more pair. */
const ARGUMENT = String.raw`\{(?:[^{}]|\{[^{}]{0,200}\}){0,400}\}`;

const DISPLAYS = 'equation|align|aligned|flalign|gather|gathered|eqnarray|multline|split|displaymath|math|subequations';

/** Where a display starts or ends. */
export const ENVIRONMENT = String.raw`\\(?:begin|end) *\{(?:${DISPLAYS})\*?\}(?:\[[tbc]\])?|\\(?:begin|end) *\{align(?:ed)?at\*?\}(?:\{\d+\})?|\\[[\]]|\$\$`;

/** The end of a row. */
export const ROW = String.raw`\\\\\*?\[-?[\d.]+ *(?:pt|mm|cm|e[mx])\]|\\\\(?![A-Za-z])|${command('cr|newline')}`;

/** A space that is wide enough to part two formulas. */
export const GAP = String.raw`${command('q?quad|hfill')}|\\hspace\*?${ARGUMENT}|\$|\\[()]`;

/** Labels, narrow spaces, and the sizes of brackets. */
export const INVISIBLE = [
  String.raw`[\u00ad\u200b-\u200d\u2060-\u2062~]|\{\}|\\[,;:! \n\r]`,
  String.raw`\\(?:[a-z]{0,5}label|tag\*?|vspace\*?|[hv]?phantom) *${ARGUMENT}`,
  String.raw`\\l?eqno *(?:\([\w.]{1,20}\)|${ARGUMENT})|\\(?:left|right) *\.`,
  command('left|right|[bB]igg?[lr]?|(?:display|text)style|allowbreak|nonumber|notag|qedhere|(?:en|thin)space'),
].join('|');

export const LINE_END = String.raw`\n\r\u0085\u2028\u2029`;

/** A comment of TeX. In "x % 2" and "50%" the sign is more likely arithmetic. */
export const TEX_COMMENT = String.raw`(?:(?<=(?:^|[${LINE_END}])[ \t]{0,200})%|(?<!(?:^|[ =+-])\d{1,9})%(?! *(?:\d+|\p{L}) *(?:$|[-+*=)${LINE_END}])))[^${LINE_END}]*`;

export const COMMENT = `#[^${LINE_END}]*`;

/** Whether the text holds a display, within which the end of a line is a space like any other. */
export const hasEnvironment = (text: string): boolean => /\\begin *\{|(?<!\\)\\\[|\$\$/.test(text);

/** How many more displays the text opens than it closes. "$$" is left out, since it does both. */
export const opened = (text: string): number =>
  (text.match(/\\begin *\{|(?<!\\)\\\[/g)?.length ?? 0) - (text.match(/\\end *\{|(?<!\\)\\\]/g)?.length ?? 0);

/** An "&" between two factors parts two columns, so it is no blank. */
const TAB = String.raw`(?<![\p{L}\p{N})\]'] {0,9})&|&(?! {0,9}[\p{L}\p{N}(\[&])`;

/** White space, and the LaTeX that only spaces, sizes or labels. */
export const BLANK = new RegExp(String.raw`[\s\u0085]{1,1000}|${TAB}|${ENVIRONMENT}|${ROW}|${GAP}|${INVISIBLE}`, 'uy');
