import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { InputError } from '@shirshov/rewriting-core';
import { asLimit, placeOf } from '@shirshov/rewriting-core/internal';
import { usedShare } from '../heap.ts';
import { type Answer, EXIT, type Flags } from '../job.ts';
import { flagOf, inputErrorText, withFlag } from '../options.ts';
import { perform, printed, type Verb, verbs } from '../program.ts';
import type { Terminal } from '../terminal.ts';
import { flagsOf } from './flags.ts';
import { formsOf, namesIn } from './forms.ts';
import { KeptTheory, ServedJob } from './kept-theory.ts';
import type { Forms, Question, Reply, Request } from './protocol.ts';

/** These share one compiled system. The other verbs do far more than compile, and each gets a system of its own. */
const SHARING = new Set(['load', 'reduce', 'equal']);
const MILLISECONDS_BETWEEN_UPDATES = 200;
/** The forms of an answer that came quicker than this wait until they are wanted, since most never are. */
const QUICK_MILLISECONDS = 250;
/** So do those of an answer whose JSON has more characters than this. */
const LONG_ANSWER = 2 ** 20;
/** Beyond this share of the memory, what earlier questions left is cleared away, so that it does not count against the next. */
const CROWDED = 0.1;

/** An answer whose forms have not been asked for, and the theory whose system it holds on to. */
interface Waiting {
  readonly forms: () => Promise<Forms> | Forms;
  readonly theory?: KeptTheory;
}

/** A function of its own, so that it holds on to nothing but the forms. */
const ready = (forms: Forms): Waiting => ({ forms: () => forms });

function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc()');
}

function refusalOf(error: InputError): Reply {
  const option = error.option ?? error.span?.source.option;
  return {
    kind: 'bad input',
    message: inputErrorText(error).replace(/^error: /, ''),
    cause: error.message,
    option: option && flagOf(option),
    source: error.span?.source.name,
    ...(error.span && placeOf(error.span)),
  };
}

function theoryOf({ theory }: Answer, job: ServedJob): { text: string } | { refusal: string } | undefined {
  try {
    return theory && { text: job.budget.unlimited(theory) };
  } catch (error) {
    return { refusal: (error instanceof InputError ? error : asLimit(error)).message };
  }
}

function verbsByName(): Map<string, Verb> {
  const table = new Map(verbs().map((verb) => [verb.usage.split(' ')[0], verb]));
  const run: Verb['run'] = async (job, theory) => {
    await job.system(theory);
    return { exit: EXIT.yes, json: () => ({}), text: () => '', latex: () => '' };
  };
  return table.set('load', { ...(table.get('show') as Verb), run });
}

/** Answers the requests of one client with the verbs of the command, and keeps its theories. */
export class Session {
  private readonly send: (line: string) => void;
  private readonly isInterrupted: (id: number) => boolean;
  private readonly verbs = verbsByName();
  private readonly theories = new Map<number, KeptTheory>();
  private readonly waiting = new Map<number, Waiting>();
  private crowded = CROWDED;
  private lastRead: { readonly key: string; readonly flags: Flags } | undefined;

  constructor(send: (line: string) => void, isInterrupted: (id: number) => boolean) {
    this.send = send;
    this.isInterrupted = isInterrupted;
  }

  async handle({ id, release = [], question, formsOf }: Request): Promise<void> {
    // An idle V8 may wait long before it gives memory back.
    if (release.length > 0 && (await this.release(release)) > QUICK_MILLISECONDS) collectGarbage();
    if (id !== undefined) {
      try {
        this.send(question ? await this.answer(id, question) : await this.lateForms(formsOf ?? 0));
      } catch (error) {
        const message = `the computation failed: ${error instanceof Error ? error.message : String(error)}`;
        this.send(JSON.stringify(error instanceof InputError ? refusalOf(error) : { kind: 'failure', message }));
      }
    }
    await this.makeRoom();
  }

  /** Lets theories and answers go, and tells how much time had gone into those theories. */
  private async release(keys: readonly number[]): Promise<number> {
    for (const key of keys) this.waiting.delete(key);
    const theories = keys.flatMap((key) => this.theories.get(key) ?? []);
    for (const key of keys) this.theories.delete(key);
    for (const theory of theories) await this.dropSystem(theory);
    return theories.reduce((sum, { milliseconds }) => sum + milliseconds, 0);
  }

  private async lateForms(id: number): Promise<string> {
    const forms = (await this.waiting.get(id)?.forms()) ?? {};
    this.waiting.delete(id);
    return JSON.stringify({ kind: 'forms', forms } satisfies Reply);
  }

  /** The answers that still need the system are written out first, so that nothing holds on to it. */
  private async dropSystem(theory: KeptTheory | undefined): Promise<void> {
    if (theory?.compiled === undefined) return;
    theory.compiled = undefined;
    for (const [id, answer] of this.waiting)
      if (answer.theory === theory) this.waiting.set(id, ready(await answer.forms()));
  }

  private async makeRoom(): Promise<void> {
    if (usedShare() < this.crowded) return;
    collectGarbage();
    if (usedShare() > 2 * CROWDED) {
      for (const theory of this.theories.values()) await this.dropSystem(theory);
      collectGarbage();
    }
    this.crowded = usedShare() + CROWDED;
  }

  private flags(verb: Verb, { verb: name, options }: Question): Flags {
    const key = JSON.stringify([name, options]);
    if (this.lastRead?.key !== key) this.lastRead = { key, flags: flagsOf(verb, options) };
    return this.lastRead.flags;
  }

  private theory({ handle, source }: NonNullable<Question['theory']>): KeptTheory {
    const theory = (handle === undefined ? undefined : this.theories.get(handle)) ?? (source && new KeptTheory(source));
    if (theory === undefined) throw new TypeError('the theory has not been sent');
    if (handle !== undefined) this.theories.set(handle, theory);
    return theory;
  }

  private terminal(id: number, notes: string[]): Terminal {
    let lastUpdate = Date.now();
    return {
      print: () => {},
      note: (text) => notes.push(text.replace(/^note: /, '')),
      interrupted: () => this.isInterrupted(id),
      progress: (text) => {
        if (Date.now() - lastUpdate < MILLISECONDS_BETWEEN_UPDATES) return;
        lastUpdate = Date.now();
        this.send(JSON.stringify({ kind: 'progress', text }));
      },
    };
  }

  private async answer(id: number, question: Question): Promise<string> {
    const theory = question.theory && this.theory(question.theory);
    const verb = this.verbs.get(question.verb);
    if (verb === undefined) throw new InputError(`there is no verb ${question.verb}`);
    const flags = this.flags(verb, question);
    if (question.folder !== process.cwd()) process.chdir(question.folder);
    // A certificate names its letters and divisions by all that its system has met.
    const isPlain = flags.certificate === undefined && flags.lean === undefined;
    const shared = SHARING.has(question.verb) && isPlain && question.theory?.handle !== undefined ? theory : undefined;
    if (!shared?.compiled?.suits(flags, question.operands)) await this.dropSystem(shared);
    const [start, notes]: [number, string[]] = [Date.now(), []];
    const job = new ServedJob(flags, this.terminal(id, notes), notes, theory, shared?.compiled);
    const isUsed = job.compiled !== undefined;
    let isSettled = false;
    try {
      const { result, refusal } = await perform(verb, job, [
        ...(theory ? [theory.argument] : []),
        ...question.operands,
      ]);
      if (refusal) throw refusal;
      const { integers, inferred } = job;
      const [data] = printed(verb, job, () => [JSON.stringify({ ...result.json(), integers, inferred })]);
      // What is remembered of work that ran out would let the same work go further the next time.
      isSettled = result.exit !== EXIT.undecided && !job.interrupted;
      const system = result.system ?? job.compiled?.system;
      // The forms of an equality or of a calculation state all that the system has assumed by then, so they cannot wait.
      const isBare = question.verb === 'reduce' && !flags.trace && !flags.standalone;
      const canWait = isBare || (question.verb !== 'load' && system?.algebra.ring.parameters.size === 0);
      const isQuick = isSettled && shared && canWait && Date.now() - start < QUICK_MILLISECONDS;
      const waits = isQuick || (data.length > LONG_ANSWER && (canWait || !shared));
      if (waits) this.waiting.set(id, { forms: () => formsOf(result, job), theory: isQuick ? shared : undefined });
      const rest: Omit<Reply & { kind: 'answer' }, 'data'> = {
        kind: 'answer',
        exit: result.exit,
        notes: [...notes],
        interrupted: job.interrupted,
        names: system && namesIn(system),
        theory: theoryOf(result, job),
        forms: waits ? undefined : await formsOf(result, job),
        files: question.verb === 'load' && theory ? Object.fromEntries(theory.memory.texts) : undefined,
      };
      return `${JSON.stringify(rest).slice(0, -1)},"data":${data}}`;
    } catch (error) {
      if (error instanceof InputError) {
        if (!isUsed) throw error;
        // The fault may lie with an earlier question, which took an index of this one for a generator.
        await this.dropSystem(shared);
        job.compiled = undefined;
        return await this.answer(id, question);
      }
      const reason = withFlag(asLimit(error));
      const [data, forms] = [{ ...verb.unanswered, reason }, { text: `undecided: ${reason}` }];
      const reply: Reply = verb.unanswered
        ? { kind: 'answer', exit: EXIT.undecided, notes, interrupted: job.interrupted, data, forms }
        : { kind: 'limit', message: reason };
      return JSON.stringify(reply);
    } finally {
      if (theory) theory.milliseconds += Date.now() - start;
      if (shared && job.compiled) {
        shared.compiled = job.compiled;
        if (!isSettled) await this.dropSystem(shared);
      }
    }
  }
}
