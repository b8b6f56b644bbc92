import { resized } from './edges.ts';

/** Sorts the products of a substitution by their word, so that each sum can be formed at once. */
export class Gathering {
  /** The words that occur. */
  words: number[] = [];
  /** By word: its latest link, or 0. */
  private heads = new Int32Array(0);
  /** Triples of the link before, a term of the row, and an index in that term's image. */
  private links: Int32Array = new Int32Array(3 * 256);
  private end = 3;

  begin(wordCount: number): void {
    for (const word of this.words) this.heads[word] = 0;
    if (wordCount > this.heads.length) this.heads = new Int32Array(2 * wordCount);
    this.words = [];
    this.end = 3;
  }

  add(word: number, term: number, index: number): void {
    if (this.end === this.links.length) this.links = resized(this.links, 2 * this.end);
    const { heads, links, end } = this;
    if (heads[word] === 0) this.words.push(word);
    links[end] = heads[word];
    links[end + 1] = term;
    links[end + 2] = index;
    heads[word] = end;
    this.end += 3;
  }

  first(word: number): number {
    return this.heads[word];
  }

  next(link: number): number {
    return this.links[link];
  }

  term(link: number): number {
    return this.links[link + 1];
  }

  index(link: number): number {
    return this.links[link + 2];
  }
}
