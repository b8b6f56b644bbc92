import { InputError } from '@shirshov/rewriting-core';
import { InvalidArgumentError, Option } from 'commander';

/** Put before an argument such as `-x + y`, so that it is not taken for a flag. */
const SHIELD = '\0';

export const shielded = (argument: string): string =>
  /^-(?![-h]?$|-[a-z][a-z-]+(?:=|$))/.test(argument) ? SHIELD + argument : argument;

export const unshielded = (text: string): string => text.replaceAll(SHIELD, '');

export const flagOf = (option: string): string =>
  `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

/** The message of an error, with the flag for the library's option that it concerns. */
export const withFlag = ({ message, option }: { message: string; option?: string }): string =>
  option === undefined ? message : `${message} (${flagOf(option)})`;

/** Bad input with its place, which is a flag if the input was the value of one. */
export function inputErrorText(error: InputError): string {
  const { span } = error;
  if (span === undefined) return `error: ${withFlag(error)}`;
  const { name, text, option } = span.source;
  return new InputError(withFlag(error), { ...span, source: { name: option ? flagOf(option) : name, text } }).render();
}

const wholeNumber =
  (least: number, most = Number.MAX_SAFE_INTEGER) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(
      `Expected a whole number from ${least}${most < Number.MAX_SAFE_INTEGER ? ` to ${most}` : ' up'}.`,
    );
  };

function seconds(text: string): number {
  if (/^(?:\d+\.?\d*|\.\d+)$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Expected a positive number of seconds.');
}

export const repeated = (text: string, earlier: readonly string[] = []): string[] => [...earlier, unshielded(text)];

export const formatOptions = (): Option[] => [
  new Option('--json', 'print JSON').conflicts(['latex', 'standalone']),
  new Option('--latex', 'print LaTeX'),
  new Option('--standalone', 'print LaTeX as a file that compiles').implies({ latex: true }),
  new Option('--all', 'cut nothing to fit the screen; in LaTeX, write out every calculation'),
  new Option('--notation <style>', 'in LaTeX, write P(u) or floor brackets').choices(['operator', 'floor']),
];

export const limitOptions = (): Option[] => [
  new Option('--timeout <seconds>', 'give up after this time, with exit 3').argParser(seconds),
  new Option('--max-terms <n>', 'give up when a polynomial has more terms (default 5000000)').argParser(wholeNumber(1)),
  new Option('--threads <n>', 'use at most this many threads (default: one for each core)').argParser(wholeNumber(1)),
];

export const setOption = (): Option =>
  new Option('--set <name=value>', 'give a parameter a value, as in lambda=1/2; may be repeated').argParser(repeated);

export const theoryOptions = (): Option[] => [
  setOption(),
  new Option('--generators <names>', 'declare the generators in ascending order, as in x,y').argParser(repeated),
  ...['operators', 'parameters', 'variables'].map((kind) =>
    new Option(`--${kind} <names>`, `in a formula, take these names for ${kind}`).argParser(repeated),
  ),
  new Option('--product <kind>', 'the product of a formula: associative, commutative, nonassociative, none or lie'),
  new Option('--range <from..to>', 'let the subscripts of a formula run, as in 1..4').argParser(unshielded),
  new Option('--nonunital', 'read a formula in an algebra without 1'),
  new Option('--involution', 'give the generators of a formula adjoints, such as a^*'),
  new Option('--truncate <n>', 'make the derivatives of generators above order n zero').argParser(wholeNumber(0)),
  new Option('--commutative', 'make the product commutative'),
  new Option('--allow-modules', 'let a theory file extend a module, which runs its code'),
  ...limitOptions(),
];

export const maxSizeOption = (meaning: string): Option =>
  new Option('--max-size <n>', meaning).argParser(wholeNumber(0));

export const sortOption = (): Option =>
  new Option('--sort <name>', 'count one sort; without it, all sorts are counted together').argParser(unshielded);

export const fileOption = (flag: string, meaning: string): Option =>
  new Option(`${flag} <file>`, meaning).argParser(unshielded);

export const runOptions = (): Option[] => [
  fileOption('--save', 'keep the state of the run in this file, as it goes and when it stops'),
  new Option('--resume <path>', 'go on from a saved run, or merge a folder of jobs; may be repeated').argParser(
    repeated,
  ),
  new Option('--jobs <folder>', 'stop early, and write each case that is left as a job').argParser(unshielded),
  new Option('--split <n>', 'with --jobs, stop when this many cases are left (default 8)').argParser(wholeNumber(1)),
];

export const portOption = (): Option =>
  new Option('--port <n>', 'the port; 0 picks a free one').argParser(wholeNumber(0, 65535));
