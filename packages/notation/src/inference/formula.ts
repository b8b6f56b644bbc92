import { InputError, optionSpan, quote, type Source, spanOf, textOf } from '@shirshov/scalars';
import { readDisplay } from '../displays/display.ts';
import { anyTermsIn, readMasked } from '../expressions/any.ts';
import { ADJOINT } from '../spelling/adjoint.ts';
import { flattenedSubscript } from '../spelling/flattened.ts';
import { nameKey } from '../spelling/names.ts';
import { looksLikeWord } from '../spelling/prose.ts';
import { namesIn } from '../spelling/ranges.ts';
import { spellingsOf } from '../spelling/signs.ts';
import { requireName } from '../spelling/spelling.ts';
import { requireReadable } from '../spelling/unreadable.ts';
import { readOperator } from '../theories/declaration.ts';
import { startsWithStatement } from '../theories/statements.ts';
import { printTheoryFile } from '../theories/theory-file.ts';
import { relationAt, type TheoryText, withPlaces } from '../theories/theory-text.ts';
import { type Declarations, inferDeclarations, KINDS } from './inference.ts';
import { marksOf } from './letters.ts';
import { statesIdentities } from './places.ts';
import { isPresentation, type Presentation, readPresentation } from './presentation.ts';
import { inferRunning, runningIndex } from './running.ts';
import { withBothSigns, withUnit } from './shorthands.ts';

/** Names whose kind is not to be inferred. Operators and generators ascend in rank, above those that are inferred. */
export interface FormulaOptions {
  readonly operators?: readonly string[];
  readonly parameters?: readonly string[];
  /** With these given, any other element is a generator. */
  readonly variables?: readonly string[];
  readonly generators?: readonly string[];
  readonly nonunital?: boolean;
  /** Declares an involution, as the sign of an adjoint in the formula does. */
  readonly involution?: boolean;
  /** As after `product` in a theory file. With `nonassociative` or `none`, the letters are variables and the relations are identities. */
  readonly product?: string;
  /** The values of running subscripts: `1..4`, `1..n-1`, or for names with two subscripts `1..4 where i < j`. */
  readonly range?: string;
  /** The values of whole numbers such as n, for a formula with a range. Those that it does not use are ignored. */
  readonly integers?: Readonly<Record<string, string | number>>;
}

/** A formula as a theory. */
export interface InferredText {
  /** Its errors cite the formula. */
  readonly theory: TheoryText;
  readonly declarations: Declarations;
  /** The declarations on one line, for the writer of the formula to check. */
  readonly summary: string;
  /** What is valid, but probably not what was meant. */
  readonly notes: readonly string[];
  /** The same theory, as the text of a theory file. */
  readonly text: string;
}

const PATH = /^(?:\.{0,2}\/|~\/|[A-Za-z]:[\\/]|\.{1,2}\\)|[^\s.]\.[A-Za-z][A-Za-z\d]{0,9}$|\/$/;
const RELATION_SIGN = /[=→⟶↦≔]|->|\\(?:to|mapsto|(?:long)?rightarrow)(?![A-Za-z])/;
const ARITHMETIC = /[+−^²³⌊]|[\w)]\*[\w(]|\s-\s|[)\]]-|\[.+,.+\]|\(.+,.+,.+\)|\\l(?:floor|c)(?![A-Za-z])/;

/** Whether a text is a formula, and neither a theory file nor what could be the name of a theory or of a file. */
export function isFormula(text: string): boolean {
  const line = text.trim().replace(/\bany(?=\s*\()/g, '');
  if (!startsWithStatement(line) && isPresentation(line)) return true;
  if (PATH.test(line.slice(0, 200)) || /^\{\s*["}]/.test(line) || startsWithStatement(line)) return false;
  const isWordy = looksLikeWord(line.replace(/\\[A-Za-z]+ *\{[^{}]*\}|for all/g, ''));
  return RELATION_SIGN.test(line) ? /[\s\\]/.test(line) || !isWordy : ARITHMETIC.test(line) && !isWordy;
}

const LISTS = ['indices', ...KINDS, 'invertible', 'exponents'] as const;

const summaryOf = (stated: Omit<Declarations, 'product'> & { product?: string; field?: string }): string[] => [
  ...LISTS.flatMap((kind) => (stated[kind].length > 0 ? [`${kind} ${stated[kind].join(', ')}`] : [])),
  ...(stated.field ? [`field ${stated.field}`] : []),
  ...(stated.product ? [`product ${stated.product}`] : []),
  ...(stated.involution ? ['involution'] : []),
  ...(stated.nonunital ? ['nonunital'] : []),
];

const GIVE_RANGE = 'give its range, as in --range 1..4';

/** Reads relations without declarations. The kind of each name is inferred from its use, or else refused. */
export function readFormula(formula: Source | string, options: FormulaOptions = {}): InferredText {
  const source = typeof formula === 'string' ? { name: 'formula', text: formula } : formula;
  requireReadable(source.text.length);
  // Where there are adjoints or running indices, the elements are operators on a space, whose identity papers call I.
  const isDeclared = KINDS.some((kind) => options[kind]?.some((entry) => /\bI\b/.test(entry)));
  const hasIdentity = !isDeclared && (options.range !== undefined || new RegExp(ADJOINT, 'u').test(source.text));
  const plain = hasIdentity && !isPresentation(source.text) ? withUnit(source) : source;
  const read = readPlain(plain, options);
  return plain === source ? read : withNote(read, '"I" is read as 1; if it is a generator, declare it');
}

function withNote(read: InferredText, note: string): InferredText {
  const notes = [...read.notes, note];
  return { ...read, notes, theory: { ...read.theory, notes } };
}

function readPlain(source: Source, options: FormulaOptions): InferredText {
  if (options.range !== undefined) return readRunning(source, options.range, options);
  const running = runningIndex(relationAt({ source, start: 0, end: source.text.length }).text);
  if (running === undefined) return readOrdinary(source, options);
  const name = quote(textOf(running.name));
  if (running.isEvident) throw new InputError(`${name} has a running index; ${GIVE_RANGE}`, running.name);
  const read = readOrdinary(source, options);
  if (read.declarations.indices.length > 0) return read;
  return withNote(read, `${name} is read as one name; if its index runs, ${GIVE_RANGE}`);
}

function readRunning(source: Source, range: string, options: FormulaOptions): InferredText {
  if (isPresentation(source.text.trim()))
    throw new InputError('with a range, give the relations alone, each with its "="', spanOf(source.text, source.name));
  const relation = relationAt({ source, start: 0, end: source.text.length });
  const { integers, notes, ...found } = inferRunning(relation.text, range, options, options.integers);
  const declarations: Declarations = {
    ...found.declarations,
    ...(options.involution && { involution: true }),
    ...(options.product !== undefined && { productName: options.product }),
    nonunital: options.nonunital ?? false,
  };
  const stated = { ...declarations, integers, product: options.product?.trim().toLowerCase() };
  const summary = [
    ...Object.entries(integers).map(([name, value]) => `integers ${name} = ${value}`),
    ...summaryOf(stated),
  ].join('; ');
  const theory = { ...withPlaces<never>(stated, source.name), relations: [relation], notes };
  const text = `${printTheoryFile(stated)}relation ${source.text.trim().replace(/\r?\n|\r/g, '\n    ')}\n`;
  return { theory, declarations, summary, notes, text };
}

function readOrdinary(source: Source, options: FormulaOptions): InferredText {
  const declaresAngles = options.operators?.some((entry) => /[<>]/.test(entry));
  const presentation = declaresAngles ? undefined : readPresentation(source);
  if (presentation === undefined) return readRelations(withBothSigns(source), options);
  const { generators, relations } = presentation;
  const ranked = options.generators?.length ? options.generators : [];
  const isRanked = new Set(
    ranked
      .flatMap((entry) => namesIn(optionSpan(entry, 'generators')))
      .map(requireName)
      .map(nameKey),
  );
  const rest = generators.filter((name) => !isRanked.has(nameKey(name)));
  return readRelations(relations, { ...options, generators: [...rest, ...ranked] }, presentation);
}

function readRelations(source: Source, options: FormulaOptions, presentation?: Presentation): InferredText {
  const isFree = presentation !== undefined && source.text.trim() === '';
  const relation = relationAt({ source, start: 0, end: source.text.length });
  const whole = relation.text;
  if (/^[\s$]*(?:\\left)?(?:[<⟨〈]|\\langle)/.test(source.text))
    throw new InputError('write a presentation as ⟨a, b | a^2 = b^3 = 1⟩ or as k⟨x, y⟩/(xy - yx)', whole);
  const kinds = new Map<string, (typeof KINDS)[number]>();
  const names: string[] = [];
  const [operators, parameters, variables, generators] = KINDS.map((kind) =>
    (options[kind] ?? [])
      .flatMap((entry) => namesIn(optionSpan(entry, kind)))
      .map((span) => {
        const name = kind === 'operators' ? readOperator(span).name : requireName(span);
        if (kinds.has(nameKey(name))) throw new InputError(`${quote(name)} is declared twice`, span);
        kinds.set(nameKey(name), kind);
        names.push(name);
        return textOf(span);
      }),
  );
  const signs = spellingsOf(names.filter((name) => !/^[\p{L}_[{]/u.test(name)));
  const { relations, quantified } = readMasked(whole, names.includes('any') ? [] : anyTermsIn(whole), (masked) =>
    readDisplay(masked, { signs, spells: (word) => names.includes(word) }, true),
  );
  const notes = relations.flatMap(({ text }) => {
    const flattened = flattenedSubscript(textOf(text), (word) => names.includes(word));
    if (flattened?.isEvident) throw new InputError(flattened.message, text);
    // A shifted subscript is noted when the relation is read, as it is in a file.
    return flattened?.isShifted === false ? [flattened.message] : [];
  });
  const marks = relations.map(({ text }) => marksOf(text, names));
  const conditions = new Set(relations.flatMap((stated) => [...stated.conditions, ...stated.doubtful]));
  const restricted = new Set([...conditions].flatMap((span) => textOf(span).match(/\\?[A-Za-z]+/g) ?? []));
  const product = options.product?.trim().toLowerCase();
  if (product !== undefined && !/^[a-z][a-z\d-]*$/.test(product))
    throw new InputError(`unknown product ${quote(product)}`, spanOf(product, 'product'));
  const found = inferDeclarations(marks, quantified, kinds, restricted, product);
  const unlisted =
    presentation && marks.flat().find(({ name }) => [...found.generators, ...found.variables].includes(name));
  if (unlisted)
    throw new InputError(
      `${quote(unlisted.name)} is not among the generators; list it there, or declare it as a parameter`,
      unlisted,
      'parameters',
    );
  notes.push(...(presentation?.notes ?? []));
  const fixed =
    found.variables.length > 0 ? marks.flat().find(({ name }) => kinds.get(nameKey(name)) === 'generators') : undefined;
  if (fixed)
    notes.push(
      `${quote(fixed.name)} is a generator, so the formula holds for it alone; if it is a variable, give the generator another name`,
    );
  if (found.involution)
    notes.push(
      'the sign of an adjoint declares an involution: it reverses products and fixes scalars, and each relation brings its adjoint',
    );
  const declarations: Declarations = {
    ...found,
    operators: [...found.operators, ...operators],
    parameters: [...found.parameters, ...parameters],
    variables: [...found.variables, ...variables],
    generators: [...found.generators, ...generators],
    ...(options.involution && { involution: true }),
    invertible: [...new Set([...found.invertible, ...(presentation?.invertible ?? [])])],
    nonunital: options.nonunital ?? false,
  };
  const stated = { ...declarations, product: product ?? declarations.product, field: presentation?.field };
  const isIdentity = statesIdentities(product);
  const summary = summaryOf(stated).join('; ');
  return {
    theory: {
      ...withPlaces<never>(stated, source.name),
      relations: isFree ? [] : [{ ...relation, isInferred: true, ...(isIdentity && { isIdentity }) }],
      notes,
    },
    declarations,
    summary,
    notes,
    text: isFree
      ? printTheoryFile(stated)
      : `${printTheoryFile(stated)}${isIdentity ? 'identity' : 'relation'} ${source.text.trim().replace(/\r?\n|\r/g, '\n    ')}\n`,
  };
}
