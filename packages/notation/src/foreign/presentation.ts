import { InputError, quote, type Span, spanOf, textOf } from '@shirshov/scalars';
import { nameKey, suggestion } from '../spelling/names.ts';
import { requireName } from '../spelling/spelling.ts';
import type { TheoryStrings } from '../theories/theory-text.ts';
import type { Spellings } from './kbmag-words.ts';

function checked(name: string, place: Span): string {
  try {
    return requireName(spanOf(name, 'name'));
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message, place) : error;
  }
}

/** The names that a file declares, each with our spelling of it: `g.10` is `g_10`, and `x(1)` is `x_1`. */
export class Names {
  private readonly ours = new Map<string, string>();
  private readonly byKey = new Map<string, string>();
  private readonly stems = new Set<string>();

  declare(place: Span, written = textOf(place)): string {
    const spelt = written.replace(/\^-1$/, '_inv').replace(/[.(@]/g, '_').replaceAll(')', '');
    const name = checked(spelt, place);
    const earlier = this.byKey.get(nameKey(name));
    if (earlier !== undefined)
      throw new InputError(
        earlier === written
          ? `${quote(written)} is declared twice`
          : `${quote(earlier)} and ${quote(written)} would be one name here; rename one of them`,
        place,
      );
    this.byKey.set(nameKey(name), written);
    this.ours.set(written, name);
    if (written.includes('(')) this.stems.add(written.slice(0, written.indexOf('(')));
    return name;
  }

  find(written: string): string | undefined {
    return this.ours.get(written);
  }

  /** Whether some name is this one with an index, as `x(1)` is for `x`. */
  hasFamily(stem: string): boolean {
    return this.stems.has(stem);
  }

  require(place: Span, written = textOf(place)): string {
    const name = this.find(written);
    if (name !== undefined) return name;
    throw new InputError(`${quote(written)} is not declared${suggestion(written, this.ours.keys())}`, place);
  }
}

/** Generators and relations, as another system's file gives them. Formulas are in our notation. */
export interface Presentation {
  /** Ascending. */
  readonly generators: readonly string[];
  readonly parameters?: readonly string[];
  /** Its digits; the default is 0. */
  readonly characteristic?: string;
  /** A polynomial in the parameters that is zero. */
  readonly minimalPolynomial?: string;
  readonly isCommutative?: boolean;
  /** The default is `deglex`. */
  readonly order?: string;
  readonly relations: readonly string[];
  /** The size up to which the file asks for a basis. */
  readonly bound?: string;
  /** Where the file is valid, but may not have been read as its author meant. */
  readonly notes?: readonly string[];
  /** Present if questions may use the file's own spelling. */
  readonly spellings?: Spellings;
}

/** `origin` is the system whose file it is. */
export function definitionOf(presentation: Presentation, origin: string): TheoryStrings {
  const { generators, parameters = [], characteristic = '0', minimalPolynomial, isCommutative, bound } = presentation;
  return {
    description: `Read from a file of ${origin}${bound ? `, which suggests the bound ${bound}` : ''}`,
    field: /[1-9]/.test(characteristic) ? `GF(${characteristic})` : undefined,
    parameters,
    assumptions: minimalPolynomial === undefined ? [] : [`${minimalPolynomial} = 0`],
    product: isCommutative ? 'commutative' : undefined,
    generators,
    order: presentation.order ?? 'deglex',
    relations: presentation.relations,
  };
}
