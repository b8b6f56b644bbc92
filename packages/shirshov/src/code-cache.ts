// Importing these would load all that they export lazily, which takes longer than this file saves.
const { readFileSync, writeFileSync } = process.getBuiltinModule('node:fs');
const { createRequire } = process.getBuiltinModule('node:module');
const { dirname } = process.getBuiltinModule('node:path');
const { Script } = process.getBuiltinModule('node:vm');

/** A CommonJS file that has run. */
export interface Loaded {
  readonly exports: unknown;
  readonly usedCache: boolean;
  /** Stores the code that V8 has compiled for the file so far. */
  readonly writeCache: () => void;
}

const cacheOf = (file: string): string => `${file}.cache`;

/**
 * The file as a function, after a comment that names this Node. A cache starts with all of it, since V8 compares only
 * the length of the source, and does not know Node's patches.
 */
function stampOf(source: Buffer): Buffer {
  const made = `${process.version} ${process.platform} ${process.arch} ${source.length}`;
  const opening = `/*${made}*/(function (exports, require, module, __filename, __dirname) {`;
  return Buffer.concat([Buffer.from(opening), source, Buffer.from('\n})')]);
}

function cachedCode(file: string, stamp: Buffer): Buffer | undefined {
  try {
    const stored = readFileSync(cacheOf(file));
    return stamp.equals(stored.subarray(0, stamp.length)) ? stored.subarray(stamp.length) : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Like `require`, but with V8's code cache if one lies beside the file and fits it. Otherwise the file is compiled
 * as usual. It may not use `import()`; the files that it requires may.
 */
export function requireCached(file: string): Loaded {
  const stamp = stampOf(readFileSync(file));
  const cachedData = cachedCode(file, stamp);
  const script = new Script(stamp.toString(), { filename: file, cachedData });
  const require = createRequire(file);
  const module = { exports: {}, loaded: true };
  // The parts that load on demand require this file in turn.
  require.cache[file] = module as NodeJS.Module;
  script.runInThisContext()(module.exports, require, module, file, dirname(file));
  return {
    exports: module.exports,
    usedCache: cachedData !== undefined && !script.cachedDataRejected,
    writeCache: () => writeFileSync(cacheOf(file), Buffer.concat([stamp, script.createCachedData()])),
  };
}
