/** The number of runs of a costly property: all of them in the sweep of `.ci/run`, and the first quarter otherwise. */
export const runs = (all: number) => (process.env.SWEEP ? all : Math.ceil(all / 4));
