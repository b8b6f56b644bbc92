/** A number with its noun, as in "1 family" and "2 families". */
export const counted = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`;
