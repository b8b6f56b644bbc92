import type { Certificate } from './format.ts';
import type { Part, Syntax } from './part.ts';
import { cited } from './rejection.ts';
import {
  boolean,
  byKind,
  chosen,
  type Fields,
  fields,
  isRecord,
  type Kinds,
  line,
  lines,
  list,
  Malformed,
  number,
  ofKind,
  oneOf,
  type Shape,
  table,
} from './shape.ts';

const FORMATS: readonly Certificate['format'][] = [1, 2, 3];

const end = oneOf('left', 'right');
const FIRST_CRITERIA = {
  weight: {
    letters: list(fields({ name: line, weight: number })),
    operators: list(fields({ name: line, scale: number, shift: number })),
  },
  count: { symbol: line },
  deglex: { rank: lines },
};
/** Those that may compare paths. The order relies on it that no other does. */
const PATH_CRITERIA = {
  count: FIRST_CRITERIA.count,
  deglex: FIRST_CRITERIA.deglex,
  'deglex-right': { rank: lines },
  size: {},
  counts: { symbols: lines },
  recursive: { from: end, rank: lines },
};
const placed = fields({ context: line, relation: line }, { values: table });
export const step = fields({ coefficient: line, context: line, relation: line }, { values: table });

/** The shape of a certificate. On meeting a field, a kind or a product of one of the parts, it adds that part to `used`. */
function shapeOf(format: number, parts: readonly Part[], used: Set<Part>): Shape {
  const since2 = (more: Fields): Fields => (format >= 2 ? more : {});
  const added = (place: Exclude<keyof Syntax, 'products'>): Fields => {
    const noting =
      (part: Part, shape: Shape): Shape =>
      (value) => {
        shape(value);
        // An empty list says what an absent one does.
        if (!Array.isArray(value) || value.length > 0) used.add(part);
      };
    return Object.fromEntries(
      parts.flatMap((part) =>
        Object.entries<Kinds[string]>(part.syntax[place] ?? {}).map(([key, kind]) => [key, noting(part, ofKind(kind))]),
      ),
    );
  };
  const product: Shape = (value) => {
    oneOf(...parts.flatMap(({ syntax }) => syntax.products ?? []), 'nonassociative', 'none')(value);
    for (const part of parts) if (part.syntax.products?.some((name) => name === value)) used.add(part);
  };
  const relation = fields(
    { name: line, left: line, sign: oneOf('->', '='), right: line },
    { nonEmpty: lines, generatorsOnly: lines, ...added('relation') },
  );
  const criterion = byKind({
    ...FIRST_CRITERIA,
    depth: fields({ kind: line, from: end, greater: oneOf('shallower', 'deeper') }, since2({ symbols: lines })),
    ...(format >= 2 && { ...PATH_CRITERIA, paths: { from: end, by: byKind(PATH_CRITERIA) } }),
    ...(format >= 3 && {
      weight: fields({ kind: line, ...FIRST_CRITERIA.weight }, { from: end }),
      recursive: fields({ kind: line, ...PATH_CRITERIA.recursive }, { levels: list(number) }),
    }),
    ...added('criteria'),
  });
  const code = { name: line, description: line };
  const layer = {
    order: chosen('an order', (value) =>
      'criteria' in value ? fields({ criteria: list(criterion) }) : fields(code, { from: line }),
    ),
    families: list(fields({ ...code, members: list(relation) }, { from: line })),
  };
  const claim = byKind({
    proved: {},
    refuted: {},
    reduce: { expression: line, result: line },
    equal: { left: line, right: line },
    complete: { relations: lines },
    ...added('claims'),
  });
  const theory = fields(
    {
      field: line,
      parameters: lines,
      operators: lines,
      generators: lines,
      variables: lines,
      unital: boolean,
      relations: list(relation),
    },
    {
      ...layer,
      name: line,
      set: table,
      dividedBy: lines,
      ...since2({
        roots: list(fields({ name: line, polynomial: line })),
        product,
        arities: list(fields({ name: line, arity: number })),
        indexed: lines,
        indices: fields({ generators: lines, variables: lines }),
      }),
      ...added('theory'),
      bases: list(fields({ relations: list(relation) }, layer)),
    },
  );
  const composition = fields(
    { steps: list(step) },
    { word: line, first: placed, second: placed, derives: relation, remainder: line, ...added('composition') },
  );
  return fields(
    { format: number, claim, theory, assumes: lines, compositions: list(composition) },
    added('certificate'),
  );
}

/** Checks the shape of JSON data, and nothing else. Returns it with the parts whose syntax it uses, or throws `Malformed`. */
export function decodeWith(parts: readonly Part[], data: unknown): { certificate: Certificate; parts: Part[] } {
  const format = isRecord(data) ? data.format : undefined;
  if (typeof format !== 'number')
    throw new Malformed('this is not a certificate: it has no number "format"', ['format']);
  if (!FORMATS.some((known) => known === format))
    throw new Malformed(`unknown certificate format ${format}; this version reads 1 to ${FORMATS.at(-1)}`, ['format']);
  const used = new Set<Part>();
  try {
    shapeOf(
      format,
      parts.filter(({ since }) => since <= format),
      used,
    )(data);
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    const place = cited(error.keys.join('.').replace(/[\r\n]+/g, ' '));
    throw new Malformed(`malformed certificate at ${place}: ${error.message}`, error.keys);
  }
  return { certificate: data as Certificate, parts: parts.filter((part) => used.has(part)) };
}
