import type { WideIntegers } from './arithmetic/wide-accumulator.ts';
import { resized } from './edges.ts';
import { IntList } from './int-list.ts';
import { EMPTY_WORD, type PlainWords } from './plain-words.ts';
import { type Row, termCount } from './rows.ts';

/** Rows on their way to another table of words. The words are numbered by their first use on this way. */
export interface Parcel {
  /** For each word that is new: the number of its prefix, and its last letter. */
  readonly spellings: Int32Array;
  readonly rows: readonly Row[];
}

/** Packs rows over ℚ or GF(p), whose coefficients are plain data. One `Unpacker` must get every parcel, in order. */
export class Packer {
  private readonly words: PlainWords;
  private numbers: Int32Array = new Int32Array(0);
  private count = 1;
  private readonly spellings = new IntList();

  constructor(words: PlainWords) {
    this.words = words;
  }

  pack(rows: readonly Row[]): Parcel {
    const { spellings } = this;
    if (this.numbers.length < this.words.count) this.numbers = resized(this.numbers, this.words.prefixes.length);
    const { numbers } = this;
    const total = rows.reduce((sum, row) => sum + termCount(row), 0);
    const [words, values] = [new Int32Array(total), new Float64Array(total)];
    spellings.length = 0;
    let end = 0;
    const packed = rows.map((row): Row => {
      const start = end;
      values.set(row.values.subarray(row.start, row.end), start);
      for (let i = row.start; i < row.end; i++) words[end++] = numbers[row.words[i]] || this.spell(row.words[i]);
      const wide = row.wide && ({ ...row.wide, limbs: undefined } as WideIntegers);
      return { words, values, start, end, denominator: row.denominator, height: row.height, wide };
    });
    return { spellings: spellings.items.slice(0, spellings.length), rows: packed };
  }

  private spell(word: number): number {
    const { numbers, spellings } = this;
    const { prefixes, lasts } = this.words;
    const path: number[] = [];
    for (let rest = word; rest !== EMPTY_WORD && numbers[rest] === 0; rest = prefixes[rest]) path.push(rest);
    for (let next = path.pop(); next !== undefined; next = path.pop()) {
      spellings.push(numbers[prefixes[next]]);
      spellings.push(lasts[next]);
      numbers[next] = this.count++;
    }
    return numbers[word];
  }
}

export class Unpacker {
  private readonly words: PlainWords;
  private readonly known = new IntList();

  constructor(words: PlainWords) {
    this.words = words;
    this.known.push(EMPTY_WORD);
  }

  /** This uses up the parcel. */
  unpack({ spellings, rows }: Parcel): Row[] {
    const { known } = this;
    for (let i = 0; i < spellings.length; i += 2)
      known.push(this.words.append(known.items[spellings[i]], spellings[i + 1]));
    const { items } = known;
    return rows.map(({ words, values, start, end, denominator, height, wide }) => {
      for (let i = start; i < end; i++) words[i] = items[words[i]];
      // A literal has the layout that the arithmetic was compiled for, which a cloned object lacks.
      return { words, values, start, end, denominator, height, wide };
    });
  }
}
