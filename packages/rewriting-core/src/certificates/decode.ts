import { type Certificate, decode, Malformed } from '@shirshov/kernel';
import { readJson } from '@shirshov/notation';
import { asLimit, InputError, type Source, type Span } from '@shirshov/scalars';

/** Finding the place of a fault takes far more memory than reading does. */
const LONGEST_TO_LOCATE = 8 * 2 ** 20;

/** The place of the value that the keys lead to, or of the nearest one that exists. */
function placeOf(source: Source, keys: readonly string[]): Span | undefined {
  if (source.text.length > LONGEST_TO_LOCATE) return undefined;
  let node = readJson(source);
  for (const key of keys) node = node.children.get(key) ?? node;
  return node;
}

/** Reads the text of a certificate. Errors cite it as `name`. */
export function parseCertificate(text: string, name = 'certificate'): Certificate {
  const source = { name, text };
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw asLimit(error);
    throw new InputError(`${name} is not valid JSON`, placeOf(source, []));
  }
  try {
    return decode(data);
  } catch (error) {
    throw error instanceof Malformed ? new InputError(error.message, placeOf(source, error.keys)) : asLimit(error);
  }
}
