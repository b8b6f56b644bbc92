import { type Certificate, decode, Malformed } from '@shirshov/kernel';

/** The first format that can state the claim about the theory, if any can. */
export function formatFor({ claim, theory }: Pick<Certificate, 'claim' | 'theory'>): Certificate['format'] | undefined {
  return ([1, 2, 3] as const).find((format) => {
    try {
      return decode({ format, claim, theory, assumes: [], compositions: [] }).format === format;
    } catch (error) {
      if (error instanceof Malformed) return false;
      throw error;
    }
  });
}
