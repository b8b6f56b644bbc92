const files = import.meta.glob<string>('../../../examples/theories/*.theory', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The texts of the catalogue's theories by file name, as they were when the page was built. */
export const exampleFiles: ReadonlyMap<string, string> = new Map(
  Object.entries(files).map(([path, text]) => [path.slice(path.lastIndexOf('/') + 1), text]),
);
