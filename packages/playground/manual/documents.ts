import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import Slugger from 'github-slugger';
import MarkdownIt from 'markdown-it';

export const markdown = new MarkdownIt({ html: true });
export type Token = ReturnType<typeof markdown.parse>[number];

export interface Link {
  readonly token: Token;
  readonly written: string;
  /** From the root of the repository. */
  readonly path: string;
  readonly anchor: string | undefined;
}

/** A file or folder of the repository, as the manual shows it. An image has no tokens. */
export interface Document {
  readonly path: string;
  readonly kind: 'page' | 'file' | 'folder' | 'image';
  readonly title: string;
  readonly tokens: Token[];
  readonly anchors: ReadonlySet<string>;
  /** Those that stay in the repository. */
  readonly links: readonly Link[];
}

export type Manual = ReadonlyMap<string, Document>;

export const textOf = ({ children }: Token): string =>
  (children ?? []).map(({ type, content }) => (type === 'text' || type === 'code_inline' ? content : '')).join('');

function fenced(code: string): string {
  const fence = '`'.repeat(1 + Math.max(2, ...(code.match(/`{3,}/g) ?? []).map((run) => run.length)));
  return `${fence}\n${code.trimEnd()}\n${fence}`;
}

function notebookAsMarkdown(json: string): string {
  const cells: readonly { cell_type: string; source: string | string[] }[] = JSON.parse(json).cells;
  return cells
    .map(({ cell_type, source }) => (cell_type === 'markdown' ? String : fenced)([source].flat().join('')))
    .join('\n\n');
}

function kindOf(file: string): Document['kind'] {
  if (statSync(file).isDirectory()) return 'folder';
  if (file.endsWith('.md')) return 'page';
  return /\.(png|svg|jpe?g|gif)$/.test(file) ? 'image' : 'file';
}

function asMarkdown(file: string, path: string, kind: Document['kind']): string {
  if (kind === 'image') return '';
  if (kind === 'folder') {
    const names = readdirSync(file).filter((name) => !/^(\.|__|node_modules$|dist$)/.test(name));
    return [`# \`${path}\``, ...names.sort().map((name) => `- [\`${name}\`](${encodeURI(name)})`)].join('\n');
  }
  const text = readFileSync(file, 'utf8');
  if (kind === 'page') return text;
  return path.endsWith('.ipynb') ? notebookAsMarkdown(text) : `# \`${path}\`\n${fenced(text)}`;
}

function linksIn(tokens: readonly Token[], path: string, folder: string): Link[] {
  return tokens
    .flatMap(({ children }) => children ?? [])
    .flatMap((token) => {
      const written = token.attrGet('href') ?? token.attrGet('src');
      if (written === null || /^[a-z]+:/.test(written)) return [];
      const [target, anchor] = written.split('#').map(decodeURIComponent);
      return { token, written, anchor, path: target === '' ? path : posix.join(folder, target).replace(/\/$/, '') };
    });
}

function readDocument(root: string, path: string): Document {
  const file = join(root, path);
  const kind = kindOf(file);
  const tokens = markdown.parse(asMarkdown(file, path, kind), {});
  // The anchors are GitHub's, so that one link serves there and here.
  const slugger = new Slugger();
  const headings = tokens.flatMap((token, i) => {
    if (token.type !== 'heading_open') return [];
    const text = textOf(tokens[i + 1]);
    const anchor = slugger.slug(text);
    token.attrSet('id', anchor);
    return { text, anchor };
  });
  const links = linksIn(tokens, path, kind === 'folder' ? path : posix.dirname(path));
  const anchors = new Set(headings.map(({ anchor }) => anchor));
  return { path, kind, title: headings[0]?.text ?? path, tokens, anchors, links };
}

/** The README, the pages in docs/, the packages' READMEs, and all that their links lead to. */
export function readManual(root: string): Manual {
  const namesIn = (folder: string): string[] => readdirSync(join(root, folder)).sort();
  const paths = new Set([
    'README.md',
    ...namesIn('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
    ...namesIn('packages').map((name) => `packages/${name}/README.md`),
  ]);
  const manual = new Map<string, Document>();
  for (const path of paths) {
    if (path.startsWith('..') || !existsSync(join(root, path))) continue;
    const document = readDocument(root, path);
    manual.set(path, document);
    for (const link of document.links) paths.add(link.path);
  }
  return manual;
}

/** The links that lead to no file or to no heading, each with the page that holds it. */
export const brokenLinks = (manual: Manual): string[] =>
  [...manual.values()].flatMap(({ path: page, links }) =>
    links
      .filter(({ path, anchor }) => !manual.has(path) || (anchor && !manual.get(path)?.anchors.has(anchor)))
      .map(({ written }) => `${page}: ${written}`),
  );

export interface Part {
  readonly title: string;
  readonly pages: { readonly title: string; readonly path: string }[];
}

/** The README's section "Manual" has a heading for each part, and then a list whose items begin with a link. */
export function contentsOf(manual: Manual): Part[] {
  const { tokens = [], links = [] } = manual.get('README.md') ?? {};
  const parts: Part[] = [];
  let isInside = false;
  tokens.forEach((token, i) => {
    if (token.type === 'heading_open' && token.tag === 'h2') isInside = token.attrGet('id') === 'manual';
    if (!isInside) return;
    if (token.type === 'heading_open' && token.tag === 'h3') parts.push({ title: textOf(tokens[i + 1]), pages: [] });
    const [first, label] = token.children ?? [];
    const link = links.find((other) => other.token === first);
    if (link) parts.at(-1)?.pages.push({ title: label.content, path: link.path });
  });
  return parts;
}
