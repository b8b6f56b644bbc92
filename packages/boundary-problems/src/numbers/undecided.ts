/** Thrown where a computation would have to divide by a constant that is shown neither to be zero nor not to be. */
export class Undecided extends Error {
  override readonly name = 'Undecided';
}
