import { type Certificate, InputError, type System } from '@shirshov/rewriting-core';
import type { ArbitraryProof } from './proof.ts';

export function certificateOf<K>(_system: System<K>, _proof: ArbitraryProof<K>): Certificate {
  throw new InputError('a proof over an arbitrary sort has no certificate');
}
