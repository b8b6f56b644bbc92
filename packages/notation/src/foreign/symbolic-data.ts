import { parseXml, XmlElement, XmlError, type XmlNode, XmlText } from '@rgrove/parse-xml';
import { InputError, quote, type Source, type Span, spanOf, textOf } from '@shirshov/scalars';
import { readRelations } from './polynomial.ts';
import { Names, type Presentation } from './presentation.ts';
import { Scanner, WORD } from './scanner.ts';

const FIELDS = ['vars', 'parameters', 'uptoDeg', 'basis'];
const REMARKS = ['Comment', 'ChangeLog'];

const placeOf = (source: Source, { start, end }: XmlNode): Span => ({ source, start, end });

/** The parser loads no external definition, and knows no entity beyond those of XML itself. */
function rootOf(source: Source): XmlElement | null {
  try {
    return parseXml(source.text, { includeOffsets: true }).root;
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const start = [...source.text].slice(0, error.pos).join('').length;
    const cause = error.message.replace(/ \(line \d+, column \d+\).*/s, '');
    throw new InputError(`this is not well-formed XML: ${cause}`, { source, start, end: start });
  }
}

function childrenOf(source: Source, parent: XmlElement, known: readonly string[]): XmlElement[] {
  for (const child of parent.children) {
    if (child instanceof XmlElement && !known.includes(child.name))
      throw new InputError(`<${child.name}> is not understood inside <${parent.name}>`, placeOf(source, child));
    if (child instanceof XmlText && known.length > 0 && child.text.trim() !== '')
      throw new InputError(`the text ${quote(child.text.trim())} stands in no field`, placeOf(source, child));
  }
  return parent.children.filter((child) => child instanceof XmlElement);
}

/** Errors point into the file, unless entities or comments have changed the text. */
function contentOf(source: Source, element: XmlElement): Scanner {
  childrenOf(source, element, []);
  const raw = element.children.length === 1 ? placeOf(source, element.children[0]) : undefined;
  const isPlain = raw !== undefined && textOf(raw).replace(/\r\n?/g, '\n') === element.text;
  return new Scanner(isPlain ? raw : spanOf(element.text, `${source.name} (<${element.name}>)`));
}

/** A record of the table of free algebras. It is over ℚ, and its first generator is the greatest. */
export function readSymbolicData(whole: Span): Presentation {
  const { source } = whole;
  const root = rootOf(source);
  if (root?.name !== 'FREEALGEBRA')
    throw new InputError(`expected <FREEALGEBRA>, not <${root?.name}>`, root ? placeOf(source, root) : whole);
  const children = childrenOf(source, root, [...FIELDS, ...REMARKS]);
  const optional = (name: string): XmlElement | undefined => {
    const [first, second] = children.filter((child) => child.name === name);
    if (second) throw new InputError(`there is already a <${name}>`, placeOf(source, second));
    return first;
  };
  const required = (name: string): XmlElement => {
    const element = optional(name);
    if (element) return element;
    throw new InputError(`<FREEALGEBRA> has no <${name}>`, placeOf(source, root));
  };
  const names = new Names();
  const declared = (element: XmlElement): string[] => {
    const scanner = contentOf(source, element);
    const list = scanner.list(() => names.declare(scanner.expect(WORD, 'a name')));
    return scanner.isAtEnd ? list : scanner.fail('a comma');
  };
  const [parameters, bound] = ['parameters', 'uptoDeg'].map(optional);
  return {
    generators: declared(required('vars')).reverse(),
    parameters: parameters?.text.trim() ? declared(parameters) : [],
    bound: bound?.text.match(/^\s*(\d+)\s*$/)?.[1],
    relations: childrenOf(source, required('basis'), ['ncpoly']).flatMap((element) => {
      if (element.text.trim() === '') throw new InputError('this <ncpoly> is empty', placeOf(source, element));
      return readRelations(contentOf(source, element), names);
    }),
  };
}
