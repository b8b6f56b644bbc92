import { join } from 'node:path';
import ts from 'typescript';

const ROOT = join(import.meta.dirname, '../../../..');

export const entryOf = (name: string) => join(ROOT, 'packages', name, 'src/index.ts');

/** Reads the files, and the named texts, with the project's options. The checker is lazy, so no function body is checked without need. */
export function programOf(files: string[], texts = new Map<string, string>()) {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => texts.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...files, ...texts.keys()], { ...options, types: [] }, host);
  const checker = program.getTypeChecker();
  const exportsOf = (file: string) =>
    new Map(
      checker
        .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
        .map((symbol) => [symbol.name, symbol]),
    );
  return { checker, exportsOf };
}

export const resolved = (checker: ts.TypeChecker, symbol: ts.Symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
