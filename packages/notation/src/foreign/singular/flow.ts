import { InputError, type Span } from '@shirshov/scalars';
import type { Scanner } from '../scanner.ts';
import type { Integers } from './integers.ts';
import { STRING } from './queries.ts';

/** Loops may go back over this many characters in all. */
const MOST_REREAD = 4_000_000;
/** A shorter pass counts as this many, since its cost is not in its length. */
const LEAST_PASS = 40;
const PIECE = new RegExp(String.raw`${STRING}|\w+|[^"]`, 'y');

/** Why a run of statements was left before its end. */
type Jump = 'break' | 'continue' | 'quit';

/** Follows `if`, `for` and `while`, by reading the text of a loop again for each pass. */
export class Flow {
  private readonly scanner: Scanner;
  private readonly integers: Integers;
  private readonly simple: () => void;
  private loops = 0;
  private reread = 0;

  /** `simple` carries out one statement of any other kind, up to its ";". */
  constructor(scanner: Scanner, integers: Integers, simple: () => void) {
    this.scanner = scanner;
    this.integers = integers;
    this.simple = simple;
  }

  run(): void {
    while (!this.scanner.isAtEnd && this.statement() === undefined);
  }

  private statement(): Jump | undefined {
    const { scanner } = this;
    const first = scanner.here;
    if (scanner.accept(/\$|(?:quit|exit)\b/y)) return 'quit';
    if (scanner.accept(/if\b/y)) return this.branch();
    if (scanner.accept(/for\b/y)) return this.loop(first, true);
    if (scanner.accept(/while\b/y)) return this.loop(first, false);
    const jump = this.loops === 0 ? undefined : (['break', 'continue'] as const).find((word) => this.accept(word));
    if (!jump && !scanner.sees(';')) this.simple();
    if (!scanner.isAtEnd) scanner.expect(';');
    return jump;
  }

  private accept(word: string): Span | undefined {
    const { start, end } = this.scanner.here;
    return end - start === word.length ? this.scanner.accept(word) : undefined;
  }

  private branch(): Jump | undefined {
    const holds = this.integers.argument() !== 0n;
    const jump = this.block(holds);
    return this.accept('else') ? (this.block(!holds && !jump) ?? jump) : jump;
  }

  private loop(keyword: Span, isFor: boolean): Jump | undefined {
    const { scanner } = this;
    scanner.expect('(');
    if (isFor) {
      if (!scanner.sees(';')) this.simple();
      scanner.expect(';');
    }
    const condition = scanner.here;
    for (;;) {
      const holds = this.integers.expression() !== 0n;
      scanner.expect(isFor ? ';' : ')');
      const step = scanner.here;
      if (isFor) this.passTo('(', ')');
      this.loops++;
      const jump = this.block(holds);
      this.loops--;
      if (jump === 'quit') return jump;
      if (!holds || jump === 'break') return undefined;
      this.reread += Math.max(LEAST_PASS, scanner.here.start - condition.start);
      if (this.reread > MOST_REREAD)
        throw new InputError(
          `this loop runs too long: a script's loops may make ${MOST_REREAD / LEAST_PASS} passes, over ${MOST_REREAD} characters in all`,
          keyword,
        );
      // In Singular, "continue" leaves out the step of a "for".
      if (isFor && jump !== 'continue') {
        scanner.moveTo(step);
        if (!scanner.sees(')')) this.simple();
        scanner.expect(')');
      }
      scanner.moveTo(condition);
    }
  }

  /** Takes statements in braces, and carries them out or not. */
  private block(isRun: boolean): Jump | undefined {
    const { scanner } = this;
    scanner.expect('{');
    let jump: Jump | undefined;
    while (isRun && !jump && !scanner.isAtEnd && !scanner.sees('}')) jump = this.statement();
    this.passTo('{', '}');
    return jump;
  }

  /** Passes over all up to the `close` that matches an `open` already taken. */
  private passTo(open: string, close: string): void {
    const { scanner } = this;
    for (let depth = 1; depth > 0; ) {
      depth += Number(scanner.sees(open)) - Number(scanner.sees(close));
      scanner.expect(PIECE, `"${close}"`);
    }
  }
}
