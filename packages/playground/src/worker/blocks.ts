import type { Block } from '../protocol.ts';

/** A sentence with mathematics between `$` signs, or formulas to display, as the packages write their reports. */
type Passage = string | readonly string[];

export const blocksOf = (passages: readonly Passage[]): Block[] =>
  passages.flatMap((passage): Block | Block[] =>
    typeof passage === 'string'
      ? { kind: 'text', parts: passage.split('$').map((part, i) => (i % 2 === 0 ? part : { tex: part })) }
      : passage.map((tex) => ({ kind: 'formula', tex })),
  );

export const folded = (summary: string, blocks: Block[]): Block[] =>
  blocks.length > 0 ? [{ kind: 'folded', summary, blocks }] : [];
