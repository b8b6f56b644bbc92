const STAR = String.raw`(?:[*∗†]|\\(?:ast|dagger|dag)(?![A-Za-z]))`;

/**
 * The sign of an adjoint, as the source of a regular expression. Its groups are the stars and the power in `^{*2}`.
 * After a space, † is an infix sign.
 */
export const ADJOINT = String.raw`(?<!\s)†|[\^ˆ] *(?:${STAR}|\{ *((?:${STAR} *){1,9})(-?\d{1,9})? *\})`;

const SIGN = new RegExp(ADJOINT, 'uy');
const STARS = new RegExp(STAR, 'gu');
const BEFORE_SUBSCRIPT = new RegExp(
  String.raw`(?<=[\p{L}}])(?:†|\^(?:${STAR}|\{ *${STAR} *\}))(_(?:\{[^{}]{1,100}\}|\d+|\\[A-Za-z]+|\p{L})|[₀-₉]+)`,
  'gu',
);

/** The sign of an adjoint that stands at this place. With an even number of stars, as in `^{**}`, it is idle. */
export function adjointAt(
  text: string,
  at: number,
): { readonly length: number; readonly isIdle: boolean; readonly power?: string } | undefined {
  SIGN.lastIndex = at;
  const found = SIGN.exec(text);
  if (found === null) return undefined;
  return { length: found[0].length, isIdle: (found[1]?.match(STARS)?.length ?? 1) % 2 === 0, power: found[2] };
}

/** TeX sets `a^*_1` as it sets `a_1^*`. This writes the first as the second, and keeps all else in its place. */
export const withSubscriptsFirst = (text: string): string =>
  text.replace(BEFORE_SUBSCRIPT, (whole, subscript: string) =>
    (subscript + (/†|\\dag/.test(whole) ? '†' : '^*')).padEnd(whole.length),
  );
