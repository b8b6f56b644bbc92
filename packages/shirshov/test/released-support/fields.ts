/** Every path into a JSON value with the type found there, as in `failures[].word: string`. */
export function fieldsOf(value: unknown, path = ''): string[] {
  const type = value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
  const inner =
    type === 'array'
      ? value.flatMap((item) => fieldsOf(item, `${path}[]`))
      : type === 'object'
        ? Object.entries(value).flatMap(([key, item]) => fieldsOf(item, path ? `${path}.${key}` : key))
        : [];
  return [...new Set(path ? [`${path}: ${type}`, ...inner] : inner)];
}
