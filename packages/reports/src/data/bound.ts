/** How far a computation went. Without generators it holds for every generating set. */
export interface Bound {
  readonly size: number;
  readonly generators?: readonly string[];
}
