// What `shirshov --serve` and its client say to each other, as one line of JSON for each message.
//
// The process begins with {kind: "ready", protocol}. To a request with an `id` it sends any number of
// {kind: "progress", text} and {kind: "printed", text}, and then one `Reply`. Meanwhile the client may send
// {interrupt: id}. The process ends at once when its standard input is closed.

import type { Declarations } from '@shirshov/rewriting-core';

/** The Python package is copied when it is installed, so it may be older than the clone. A change that it would misread raises this. */
export const PROTOCOL = 1;

/** A theory as the user gave it. */
export interface TheorySource {
  /** A name, a path or a formula, as the command takes it. */
  readonly argument?: string;
  /** The text of a theory file, in place of an argument. */
  readonly text?: string;
  /** Where paths start. */
  readonly folder: string;
  /** The texts of the files that an earlier load has read, by path. They stand in for what is on the disk. */
  readonly files?: Readonly<Record<string, string>>;
}

export interface Question {
  /** A verb of the command, or `load`, which takes the options of `show` and only reads the theory. */
  readonly verb: string;
  /** The flags, each as one argument: `--max-size=5`. */
  readonly options: readonly string[];
  /** The arguments after the theory. None is taken for a flag, or for standard input. */
  readonly operands: readonly string[];
  /** The client's working directory. */
  readonly folder: string;
  /** A theory with a `handle` is kept under it, and its `source` need be sent only once. */
  readonly theory?: { readonly handle?: number; readonly source?: TheorySource };
}

export interface Request {
  /** A positive number that no earlier request had. A request without one gets no reply. */
  readonly id?: number;
  /** Handles of theories, and ids of answers, that the client has let go. The two share one series of numbers. */
  readonly release?: readonly number[];
  readonly question?: Question;
  /** The id of an answer that came without its forms. */
  readonly formsOf?: number;
}

/** An answer for people to read. A form is absent if it cannot be written. */
export interface Forms {
  readonly text?: string;
  readonly latex?: string;
}

/** What the names in an answer stand for. */
export interface Names extends Pick<Declarations, 'parameters' | 'generators' | 'operators'> {
  readonly families: readonly string[];
  readonly product: string;
  readonly field: string;
}

export type Reply =
  | {
      readonly kind: 'answer';
      readonly exit: number;
      readonly notes: readonly string[];
      readonly interrupted: boolean;
      /** What `--json` prints. */
      readonly data: object;
      readonly names?: Names;
      /** If they are absent, the answer is kept until it is released, and `formsOf` asks for them. */
      readonly forms?: Forms;
      /** The theory file that the verb makes, or why there is none. */
      readonly theory?: { readonly text: string } | { readonly refusal: string };
      /** For `load`: the files that were read. */
      readonly files?: TheorySource['files'];
    }
  | { readonly kind: 'forms'; readonly forms: Forms }
  | {
      readonly kind: 'bad input';
      /** The cause with its place, as the command prints it. */
      readonly message: string;
      readonly cause: string;
      readonly option?: string;
      readonly source?: string;
      readonly line?: number;
      readonly column?: number;
    }
  /** A limit was reached, and the verb has no way to say "undecided". */
  | { readonly kind: 'limit'; readonly message: string }
  /** A fault in Shirshov or in a plug-in. */
  | { readonly kind: 'failure'; readonly message: string };
