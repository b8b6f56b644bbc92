import ts from 'typescript';
import { resolved } from './program.ts';

/** The types whose values a program writes itself, so that a new required member would break it. */
const ONLY_WRITTEN = /Options$|^(FamilyMember|Limits|TheoryDefinition)$/;
const ALSO_WRITTEN = /^(Coefficients|Comparison|OperatedAlgebra|Order|Placement|RuleFamily|Source|Span)$/;

/** Each of these will do where a later one is asked for. */
const LISTS = ['Array', 'ReadonlyArray', 'Iterable'];

const isOptional = (symbol) => (symbol.flags & ts.SymbolFlags.Optional) !== 0;
const membersOf = (type) => (type.isUnion() ? type.types : [type]);
const isObject = (type) => (type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) !== 0;
const isNamed = (type) => ((type.symbol?.flags ?? 0) & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) !== 0;
const isForeign = (type) => /node_modules/.test(type.symbol?.declarations?.[0].getSourceFile().fileName ?? '');

/** Whether the built declarations leave it out. */
const isHidden = (node) =>
  node !== undefined &&
  ((ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) !== 0 ||
    ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'internal'));

const isTypeOnly = (checker, symbol) =>
  (symbol.flags & ts.SymbolFlags.Alias) !== 0 &&
  (symbol.declarations.some(ts.isTypeOnlyImportOrExportDeclaration) ||
    isTypeOnly(checker, checker.getImmediateAliasedSymbol(symbol)));

/**
 * What a program written against the old exports would miss in the new ones. Assignability cannot say: it refuses a new
 * union member or result field, and accepts the loss of an option. Below, `given` means that the program supplies the
 * value, and the library receives it.
 */
export function breaks(checker: ts.TypeChecker, before: Map<string, ts.Symbol>, after: Map<string, ts.Symbol>) {
  const found = new Set<string>();
  const seen = new Map();
  const compared = new Map<string, string[]>();
  const changed = (old, now, path) => [`${path}: ${checker.typeToString(old)} became ${checker.typeToString(now)}`];

  /** A declaration is compared once, and answers under its own name. */
  function declarations(old, now) {
    if (!seen.has(old)) seen.set(old, new Set());
    if (seen.get(old).has(now)) return;
    seen.get(old).add(now);
    const { name } = old.symbol;
    for (const given of ALSO_WRITTEN.test(name) ? [false, true] : [ONLY_WRITTEN.test(name)])
      for (const problem of objects(old, now, given, name)) found.add(problem);
  }

  /** A type alias may hold itself, so a pair that is still being compared is taken to fit. */
  function anonymous(old, now, given, path) {
    const key = `${old.id} ${now.id} ${given}`;
    if (!compared.has(key)) compared.set(key, []).set(key, objects(old, now, given, path));
    return compared.get(key);
  }

  function types(old, now, given, path, hasDefault = false) {
    if (old === now) return [];
    const [olds, nows] = [membersOf(old), membersOf(now)];
    if (olds.length === 1 && nows.length === 1) return single(old, now, given, path);
    const isAbsence = (type) => (type.flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Null)) !== 0;
    const kind = (type) => (isObject(type) ? 'object' : checker.getBaseTypeOfLiteralType(type).flags);
    // A result may get new cases, but none of a new kind, such as `undefined`.
    if (!given && nows.some((b) => !olds.some((a) => kind(a) === kind(b)))) return changed(old, now, path);
    return olds.flatMap((a) => {
      if ((!given || hasDefault) && isAbsence(a)) return [];
      const namesakes = nows.filter((b) => isNamed(a) && b.symbol?.name === a.symbol.name);
      const tries = (namesakes.length > 0 ? namesakes : nows).map((b) => single(a, b, given, path));
      return tries.sort((p, q) => p.length - q.length)[0];
    });
  }

  function single(old, now, given, path) {
    // NoInfer<K> is K.
    if ((old.flags | now.flags) & ts.TypeFlags.Substitution)
      return types(old.baseType ?? old, now.baseType ?? now, given, path);
    if (old.isTypeParameter() && now.isTypeParameter()) {
      const position = ({ symbol: { declarations } }) => declarations[0].parent.typeParameters.indexOf(declarations[0]);
      return position(old) === position(now) ? [] : changed(old, now, path);
    }
    const [from, to] = given ? [old, now] : [now, old];
    if (!isObject(old) || !isObject(now))
      return checker.isTypeAssignableTo(from, to) && !(now.flags & ts.TypeFlags.Any) ? [] : changed(old, now, path);
    const typeArguments = () => {
      const [olds, nows] = [old, now].map((type) =>
        type.target ? checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0) : [],
      );
      return olds.flatMap((a, i) => (nows[i] ? types(a, nows[i], given, `${path}<${i}>`) : changed(old, now, path)));
    };
    if (checker.isTupleType(old)) return checker.isTupleType(now) ? typeArguments() : changed(old, now, path);
    if (isNamed(old) && isForeign(old)) {
      const [i, j] = [from, to].map((type) => LISTS.indexOf(type.symbol?.name));
      return old.symbol === now.symbol || (i >= 0 && i <= j) ? typeArguments() : changed(old, now, path);
    }
    const isInstance = (type) => isNamed(type) && !(type.objectFlags & ts.ObjectFlags.Anonymous);
    if (!isInstance(old) || !isInstance(now)) return anonymous(old, now, given, path);
    declarations(old.target ?? old, now.target ?? now);
    return typeArguments();
  }

  function objects(old, now, given, path) {
    const [olds, nows] = [old, now].map(
      (type) =>
        new Map(
          checker
            .getPropertiesOfType(type)
            .filter((member) => !isHidden(member.valueDeclaration))
            .map((member) => [member.name.replace(/@\d+$/, ''), member]),
        ),
    );
    const problems = [...olds].flatMap(([name, a]) => {
      const [b, at] = [nows.get(name), `${path}.${name}`];
      if (b === undefined) return [`${at} is gone`];
      if (given && isOptional(a) && !isOptional(b)) return [`${at} is now required`];
      return types(checker.getTypeOfSymbol(a), checker.getTypeOfSymbol(b), given, at);
    });
    for (const [name, b] of nows)
      if (given && !olds.has(name) && !isOptional(b)) problems.push(`${path}.${name} is new and required`);
    const [index, newIndex] = [old.getStringIndexType(), now.getStringIndexType()];
    if (index) problems.push(...(newIndex ? types(index, newIndex, given, `${path}[]`) : changed(old, now, path)));
    for (const kind of [ts.SignatureKind.Call, ts.SignatureKind.Construct])
      for (const a of checker.getSignaturesOfType(old, kind)) {
        const offered = checker.getSignaturesOfType(now, kind).filter((b) => !isHidden(b.declaration));
        const tries = offered.map((b) => signatures(a, b, given, path));
        problems.push(...(tries.sort((p, q) => p.length - q.length)[0] ?? [`${path} cannot be called`]));
      }
    return problems;
  }

  function signatures(old, now, given, path) {
    if (!given && now.minArgumentCount > old.minArgumentCount) return [`${path} needs more arguments`];
    if (now.parameters.length < old.parameters.length) return [`${path} has fewer parameters`];
    const parameters = old.parameters.flatMap((a, i) =>
      types(
        checker.getTypeOfSymbol(a),
        checker.getTypeOfSymbol(now.parameters[i]),
        !given,
        `${path}(${i})`,
        i >= now.minArgumentCount,
      ),
    );
    const result = old.getReturnType();
    if (result.flags & ts.TypeFlags.Void && !given) return parameters;
    return [...parameters, ...types(result, now.getReturnType(), given, `${path}()`)];
  }

  function exported(name, oldExport, newExport) {
    const [old, now] = [oldExport, newExport].map((symbol) => symbol && resolved(checker, symbol));
    if (!now?.declarations || now.declarations.every(isHidden)) return [`${name} is gone`];
    const problems = [];
    if (old.flags & ts.SymbolFlags.Value && !isTypeOnly(checker, oldExport)) {
      if (!(now.flags & ts.SymbolFlags.Value) || isTypeOnly(checker, newExport))
        return [`${name} is no longer a value`];
      problems.push(...types(checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(now), false, name));
    }
    if (old.flags & ts.SymbolFlags.Type) {
      if (!(now.flags & ts.SymbolFlags.Type)) return [`${name} is no longer a type`];
      problems.push(...types(checker.getDeclaredTypeOfSymbol(old), checker.getDeclaredTypeOfSymbol(now), false, name));
    }
    return problems;
  }

  for (const [name, symbol] of before)
    for (const problem of exported(name, symbol, after.get(name))) found.add(problem);
  return [...found];
}
