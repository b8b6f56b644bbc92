import type { Source, Span } from '@shirshov/scalars';
import { fromUnits } from '../spelling/decode.ts';

/**
 * A copy of a source that is overwritten in place, with its line breaks kept.
 * A formula that was encoded in a file is decoded where it stands, so its errors cite the file's own lines.
 */
export class Overlay {
  private readonly copy: { name: string; text: string };
  private cells: Uint16Array | undefined;

  constructor(source: Source) {
    this.copy = { ...source };
  }

  /** Its text can be read once `finish` has been called. */
  span(start: number, end: number): Span {
    return { source: this.copy, start, end };
  }

  write(start: number, text: string): Span {
    const cells = this.editable();
    for (let i = 0; i < text.length; i++) cells[start + i] = text.charCodeAt(i);
    return this.span(start, start + text.length);
  }

  erase({ start, end }: Span): void {
    const cells = this.editable();
    for (let at = start; at < end; at++) if (cells[at] > 32) cells[at] = 32;
  }

  finish(): void {
    if (this.cells !== undefined) this.copy.text = fromUnits(this.cells);
  }

  private editable(): Uint16Array {
    const { text } = this.copy;
    this.cells ??= new Uint16Array(text.length).map((_, i) => text.charCodeAt(i));
    return this.cells;
  }
}
