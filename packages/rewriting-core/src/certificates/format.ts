import { type Certificate, decode, Malformed } from '@shirshov/kernel';

/** The first format that can state the claim about the theory. */
export function formatFor({ claim, theory }: Pick<Certificate, 'claim' | 'theory'>): Certificate['format'] {
  try {
    return decode({ format: 1, claim, theory, assumes: [], compositions: [] }).format;
  } catch (error) {
    if (error instanceof Malformed) return 2;
    throw error;
  }
}
