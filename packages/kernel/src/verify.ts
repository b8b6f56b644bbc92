import { decodeWith } from './basic/decode.ts';
import type { Certificate, CertifiedTheory } from './basic/format.ts';
import { type Kit, kitOf, open, type Part } from './basic/part.ts';
import { Rejection, type Spend, TooMuchWork } from './basic/rejection.ts';
import type { Oracle } from './basic/verifier.ts';
import { PARTS } from './parts.ts';

/** Whether a certificate shows its claim: on what it rests, or why not. */
export type Verification =
  | {
      readonly valid: true;
      readonly certificate: Certificate;
      /** The parts of the kernel that took part, beginning with "basic". */
      readonly parts?: readonly string[];
      /** What the code of a theory confirmed, outside the kernel. */
      readonly consulted: readonly string[];
      /** The theories whose code that was. */
      readonly code?: readonly string[];
      /** What nothing has checked. Unless this is empty, the claim is conditional. */
      readonly unchecked: readonly string[];
      /** Set if a divisor vanishes at values of the parameters that `assumes` does not list. The claim is then for generic ones. */
      readonly generic?: true;
      /** For a boundary problem, what the kernel has found: the claim with its interval, and what must not vanish. */
      readonly statement?: { readonly claim: string; readonly assumes: readonly string[] };
    }
  | { readonly valid: false; readonly reason: string };

export { TooMuchWork };

/** A small file can ask for any amount of work, so the work is held in proportion to the file. */
const WORK_FOR_ANY_FILE = 20_000_000;
const WORK_FOR_A_CHARACTER = 1000;

/** A function of its own, so that the long text is not kept while the verification runs. */
const lengthOf = (certificate: Certificate): number => JSON.stringify(certificate).length;

export interface Surroundings {
  /** Without one, whatever rests on the code of a theory is left unchecked. It is told how much work is allowed. */
  readonly oracle?: (certificate: Certificate, spend: Spend, allowed: number) => Oracle;
  /** Hears of all work, and may throw to end it. */
  readonly spend?: Spend;
}

const NO_ORACLE: Oracle = { family: () => undefined, order: () => undefined };

/** JavaScript runs faster if it meets the same classes again. */
const kits = new Map<string, Kit>();

function kitFor(parts: readonly Part[]): Kit {
  const key = parts.map(({ name }) => name).join();
  const kit = kits.get(key) ?? kitOf(parts);
  kits.set(key, kit);
  return kit;
}

/** Checks the shape of JSON data, and nothing else. Throws `Malformed`. */
export const decode = (data: unknown): Certificate => decodeWith(PARTS, data).certificate;

/** The kernel's own words and orders for a theory. */
export function openTheory(theory: CertifiedTheory, spend: Spend): ReturnType<typeof open> {
  const { parts } = decodeWith(PARTS, { format: 3, claim: { kind: 'proved' }, theory, assumes: [], compositions: [] });
  return open(kitFor(parts), theory, spend);
}

/** Replays a certificate, given as JSON data. Throws `Malformed` or `TooMuchWork` if there is no verdict. */
export function verify(data: unknown, surroundings: Surroundings = {}): Verification {
  const { certificate, parts } = decodeWith(PARTS, data);
  const allowed = parts.reduce(
    (sum, { work = 0 }) => sum + work,
    WORK_FOR_ANY_FILE + WORK_FOR_A_CHARACTER * lengthOf(certificate),
  );
  let left = allowed;
  const spend = (work: number): void => {
    left -= work;
    if (left < 0) throw new TooMuchWork('the certificate asks for far more work than its length explains');
    surroundings.spend?.(work);
  };
  try {
    const kit = kitFor(parts);
    const { relations, order } = open(kit, certificate.theory, spend);
    const verifier = new kit.Verifier(
      certificate,
      relations,
      order,
      surroundings.oracle?.(certificate, spend, allowed) ?? NO_ORACLE,
    );
    verifier.run();
    return {
      valid: true,
      certificate,
      parts: ['basic', ...new Set(parts.flatMap((part) => [...(part.borrows ?? []), part]).map(({ name }) => name))],
      consulted: [...verifier.consulted],
      code: [...verifier.code],
      unchecked: [...verifier.unchecked],
      ...(relations.reader.algebra.scalars.isGeneric && { generic: true }),
      ...(verifier.statement && { statement: verifier.statement }),
    };
  } catch (error) {
    if (error instanceof Rejection) return { valid: false, reason: error.message };
    throw error;
  }
}
