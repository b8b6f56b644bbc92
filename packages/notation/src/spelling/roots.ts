/** What to write in place of a root of a scalar or of an element. The root gets the name `root`. */
export function rootCure(base: string, degree: string, root: string, isElement: boolean): string {
  const equation = `${root}^${degree} = ${base}`;
  if (isElement) return `write a new generator ${root} for the root, with the relation "${equation}"`;
  const inFormula = /^[\d-]/.test(base)
    ? ''
    : `, or in a formula write ${root}^${degree} for ${base} and give --parameters ${root}`;
  return `write ${root} for the root, and add "parameters ${root}" and "assume ${equation}" to a theory file${inFormula}`;
}
