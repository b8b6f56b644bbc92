import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { contentsOf, type Document, type Manual, markdown, readManual, textOf } from './documents.ts';

const escaped = markdown.utils.escapeHtml;

// A wide table or listing scrolls by itself, also by the keyboard, so that the page keeps the width of a phone.
markdown.renderer.rules.table_open = () => '<div class="table" tabindex="0"><table>';
markdown.renderer.rules.table_close = () => '</table></div>';
markdown.renderer.rules.fence = (tokens, i) => {
  const { info, content } = tokens[i];
  const file = info.match(/file=(\S+)/)?.[1];
  const code = info === 'console' ? escaped(content).replace(/^\$ .*/gm, '<b>$&</b>') : escaped(content);
  return `${file ? `<p class="file">${escaped(file)}</p>` : ''}<pre tabindex="0"><code>${code}</code></pre>\n`;
};

/** Where a document lies in the site. The page's citations rely on docs/NAME.md being manual/docs/NAME.html. */
function addressOf({ path, kind }: Document): string {
  if (path === 'README.md') return 'manual/index.html';
  return `manual/${kind === 'image' ? path : `${path.replace(/\.md$/, '')}.html`}`;
}

/** Hosts guess the type of a file from its ending, and take ".ts" for a video. */
const downloadOf = ({ path }: Document): string => `manual/${path}.txt`;

/** Every address is relative, so the site works under any path of any host. */
const from = (document: Document, address: string): string =>
  encodeURI(posix.relative(posix.dirname(addressOf(document)), address));

function navigation(manual: Manual, here: Document): string {
  const sections = here.tokens.flatMap((token, i) =>
    token.type === 'heading_open' && token.tag === 'h2'
      ? `<li><a href="#${token.attrGet('id')}">${escaped(textOf(here.tokens[i + 1]))}</a></li>`
      : [],
  );
  const item = ({ title, path }: { title: string; path: string }): string => {
    const page = manual.get(path);
    if (page === undefined) return '';
    const link = `<a href="${from(here, addressOf(page))}"${page === here ? ' aria-current="page"' : ''}>`;
    return `<li>${link}${escaped(title)}</a>${page === here ? `<ul>${sections.join('')}</ul>` : ''}</li>`;
  };
  return contentsOf(manual)
    .map(({ title, pages }) => `<h2>${escaped(title)}</h2><ul>${pages.map(item).join('')}</ul>`)
    .join('\n');
}

function html(manual: Manual, document: Document): string {
  for (const { token, path, anchor } of document.links) {
    const target = manual.get(path);
    const address = target && from(document, addressOf(target)) + (anchor ? `#${anchor}` : '');
    if (address) token.attrSet(token.type === 'image' ? 'src' : 'href', address);
  }
  const to = (address: string): string => from(document, address);
  const name = escaped(posix.basename(document.path));
  const download = `<p class="download"><a href="${to(downloadOf(document))}" download="${name}">Download ${name}</a></p>`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src 'self'; style-src 'self' 'unsafe-inline'">
<title>${escaped(document.title)} · Shirshov manual</title>
<link rel="icon" href="${to('icon.svg')}">
<link rel="stylesheet" href="${to('manual/manual.css')}">
</head>
<body>
<header>
<a class="name" href="${to('manual/index.html')}">Shirshov manual</a>
<a class="to-contents" href="#:contents">Contents</a>
<a href="${to('index.html')}">Playground</a>
<a href="${to('reference/index.html')}" target="_blank">API reference</a>
</header>
<main>
${document.kind === 'file' ? download : ''}
${markdown.renderer.render(document.tokens, markdown.options, {})}</main>
<nav id=":contents" aria-label="Contents">
${navigation(manual, document)}
</nav>
</body>
</html>
`;
}

/** The files of the manual, by their address in the site. */
export function manualSite(root: string): Map<string, string | Buffer> {
  const manual = readManual(root);
  const read = (path: string): Buffer => readFileSync(join(root, path));
  const styles = ['src/styles/theme.css', 'manual/manual.css'].map((path) => read(`packages/playground/${path}`));
  const files = new Map<string, string | Buffer>([['manual/manual.css', styles.join('\n')]]);
  for (const document of manual.values()) {
    files.set(addressOf(document), document.kind === 'image' ? read(document.path) : html(manual, document));
    if (document.kind === 'file') files.set(downloadOf(document), read(document.path));
  }
  return files;
}
