/** A run of letters, digits and subscripts: one name, or several side by side. */
export interface NameToken {
  /** Free of LaTeX and of Unicode variants: `𝑥_{1}` has the text `x_1`. */
  readonly text: string;
  readonly end: number;
  /** The writer marked it as one name, as in `\alpha` or `\mathit{rate}`. */
  readonly whole: boolean;
  /** The length of `text` without a typeset subscript, which belongs to the last name alone. */
  readonly stem: number;
  /** The command that set it in another alphabet, such as `mathcal`. */
  readonly font?: string;
}
