import ts from 'typescript';
import { isHidden } from '../api-report/declarations.mjs';
import { isInLibrary } from './program';

/** `in`: an app supplies the value. `out`: an app receives it. */
export type Direction = 'in' | 'out';

const OPPOSITE = { in: 'out', out: 'in' } as const;

/**
 * Finds where a released type is gone or narrowed. Assignability of the whole would not do: it
 * allows a narrower parameter in a method and a missing optional member, and rejects any class with
 * a private member. So members and signatures are paired here, and the checker judges the leaves.
 */
export class TypeComparison {
  readonly #known = {
    in: new Map<ts.Type, Map<ts.Type, string[]>>(),
    out: new Map<ts.Type, Map<ts.Type, string[]>>(),
  };

  constructor(private readonly checker: ts.TypeChecker) {}

  /** Each break as the path to it and what happened, such as `.open is gone`. */
  breaks(released: ts.Type, current: ts.Type, direction: Direction): string[] {
    const known = this.#known[direction].get(released) ?? new Map<ts.Type, string[]>();
    this.#known[direction].set(released, known);
    if (!known.has(current)) {
      // A type that contains itself meets this entry, which ends the recursion.
      known.set(current, []);
      known.set(current, this.#inUnions(released, current, direction));
    }
    return known.get(current) ?? [];
  }

  /** Each alternative that can be supplied must fit one that is accepted. */
  #inUnions(released: ts.Type, current: ts.Type, direction: Direction): string[] {
    const isIn = direction === 'in';
    const [supplied, accepted] = isIn ? [released, current] : [current, released];
    if (accepted.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return [];

    return alternativesOf(supplied).flatMap((one) => {
      const attempts = alternativesOf(accepted).map((other) =>
        isIn ? this.#inTypes(one, other, direction) : this.#inTypes(other, one, direction),
      );
      if (attempts.some((breaks) => breaks?.length === 0)) return [];
      const [closest, ...others] = attempts.filter((breaks) => breaks !== undefined);
      if (closest && !others.length) return closest;
      return ` ${isIn ? 'no longer accepts' : 'can now be'} ${this.checker.typeToString(one)}`;
    });
  }

  /** Gives `undefined` for types that do not fit and have no parts to compare. */
  #inTypes(released: ts.Type, current: ts.Type, direction: Direction): string[] | undefined {
    const { checker } = this;
    if (released === current) return [];
    const [supplied, accepted] = direction === 'in' ? [released, current] : [current, released];
    // An import that does not resolve gives `any`, which must not pass for every type.
    if (supplied.flags & ts.TypeFlags.Any) return undefined;

    if (isObject(released) && isObject(current)) {
      if (!isLibraryType(released)) return this.#inObjects(released, current, direction);

      const [before, after] = [released, current].map((type) => this.#argumentsOf(type));
      if (isInput(released) && isInput(current)) {
        // The first argument is what is read, and the last what is bound.
        return [
          ...this.breaks(before[0], after[0], 'out'),
          ...this.breaks(before[before.length - 1], after[after.length - 1], 'in'),
        ];
      }
      const takesArray = accepted.symbol?.name === 'ReadonlyArray' && checker.isArrayType(supplied);
      if (takesArray || (before.length && released.symbol === current.symbol)) {
        return before.flatMap((type, index) => this.breaks(type, after[index], direction));
      }
    }
    return checker.isTypeAssignableTo(supplied, accepted) ? [] : undefined;
  }

  #inObjects(released: ts.Type, current: ts.Type, direction: Direction): string[] {
    // An app that passes an instance of one of our classes got it from us.
    if (released.symbol?.flags & ts.SymbolFlags.Class) direction = 'out';

    const calls = [ts.SignatureKind.Call, ts.SignatureKind.Construct].flatMap((kind) =>
      this.checker.getSignaturesOfType(released, kind).flatMap((before) => {
        const attempts = this.checker
          .getSignaturesOfType(current, kind)
          .map((after) => this.#inSignatures(before, after, direction));
        return attempts.sort((a, b) => a.length - b.length)[0] ?? ' can no longer be called';
      }),
    );
    const indexed = this.checker.getIndexInfosOfType(released).flatMap(({ keyType, type }) => {
      const after = this.checker.getIndexInfosOfType(current).find((i) => i.keyType === keyType);
      return under('[key]', after ? this.breaks(type, after.type, direction) : [' is gone']);
    });
    return [...calls, ...indexed, ...this.#inMembers(released, current, direction)];
  }

  #inMembers(released: ts.Type, current: ts.Type, direction: Direction): string[] {
    const [before, after] = [released, current].map(
      (type) => new Map(type.getProperties().map((member) => [member.name, member])),
    );
    const isRequired = (member?: ts.Symbol) =>
      !!member && !(member.flags & ts.SymbolFlags.Optional);

    const changed = [...before].flatMap(([name, member]) => {
      if (name === 'prototype' || member.declarations?.some(isHidden)) return [];
      const now = after.get(name);
      const gained = now ? modifiersOf(now) & ~modifiersOf(member) : ts.ModifierFlags.None;
      if (!now || gained & ts.ModifierFlags.NonPublicAccessibilityModifier) {
        return `.${name} is gone`;
      }
      if (gained & ts.ModifierFlags.Readonly && member.flags & ts.SymbolFlags.Property) {
        return `.${name} is now read-only`;
      }
      const declaration = member.valueDeclaration;
      if (declaration && declaration === now.valueDeclaration && isInLibrary(declaration)) {
        return [];
      }
      const [was, is] = [member, now].map((symbol) => this.checker.getTypeOfSymbol(symbol));
      return under(`.${name}`, this.breaks(was, is, direction));
    });
    const demanded = [...after.keys()]
      .filter((name) => direction === 'in' && isRequired(after.get(name)))
      .filter((name) => !isRequired(before.get(name)))
      .map((name) => `.${name} is now required`);
    return [...demanded, ...changed];
  }

  #inSignatures(released: ts.Signature, current: ts.Signature, direction: Direction): string[] {
    const { checker } = this;
    const [before, after] = [released, current].map(({ parameters }) =>
      parameters.map(({ valueDeclaration }) => valueDeclaration as ts.ParameterDeclaration),
    );
    const isRequired = (parameter?: ts.ParameterDeclaration) =>
      !!parameter && !parameter.dotDotDotToken && !checker.isOptionalParameter(parameter);
    const rest = after.find(({ dotDotDotToken }) => dotDotDotToken);

    const demanded = after
      .filter((now, index) => direction === 'out' && isRequired(now) && !isRequired(before[index]))
      .map(({ name }) => `(${name.getText()}) is now required`);
    const changed = before.flatMap(({ name, dotDotDotToken }, index) => {
      const isKept = rest || (after[index] && !dotDotDotToken);
      const [was, is] = [released, current].map((one) => one.getTypeParameterAtPosition(index));
      const breaks = isKept ? this.breaks(was, is, OPPOSITE[direction]) : [' is gone'];
      return under(`(${name.getText()})`, breaks);
    });

    const [was, is] = [released.getReturnType(), current.getReturnType()];
    const isIgnored = (direction === 'out' ? was : is).flags & ts.TypeFlags.Void;
    const returned = isIgnored ? [] : this.breaks(was, is, direction);
    const [guarded, guards] = [released, current].map((one) =>
      checker.getTypePredicateOfSignature(one),
    );
    const lostGuard = guarded && !guards ? [' is no longer a type guard'] : [];
    return [...demanded, ...changed, ...under('()', returned), ...lostGuard];
  }

  #argumentsOf(type: ts.Type): readonly ts.Type[] {
    const { typeParameters = [] } = ((type as ts.TypeReference).target ?? {}) as ts.InterfaceType;
    if (!typeParameters.length) return [];
    // The checker can add `this` as one more argument.
    return this.checker.getTypeArguments(type as ts.TypeReference).slice(0, typeParameters.length);
  }
}

function alternativesOf(type: ts.Type): ts.Type[] {
  if (type.flags & ts.TypeFlags.Never) return [];
  // `NoInfer<T>` is a substitution.
  if (type.flags & ts.TypeFlags.Substitution) {
    return alternativesOf((type as ts.SubstitutionType).baseType);
  }
  return type.isUnion() ? type.types.flatMap(alternativesOf) : [type];
}

function isObject(type: ts.Type): boolean {
  return type.isIntersection() ? type.types.every(isObject) : !!(type.flags & ts.TypeFlags.Object);
}

/** A dependency's class or interface, such as `Date` or `Promise<T>`. */
function isLibraryType({ symbol }: ts.Type): boolean {
  const isNamed = symbol?.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
  return !!isNamed && !!symbol.declarations?.some(isInLibrary);
}

function isInput({ symbol }: ts.Type): boolean {
  return ['InputSignal', 'InputSignalWithTransform', 'ModelSignal'].includes(symbol?.name);
}

function modifiersOf({ valueDeclaration }: ts.Symbol): ts.ModifierFlags {
  return valueDeclaration ? ts.getCombinedModifierFlags(valueDeclaration) : ts.ModifierFlags.None;
}

function under(path: string, breaks: string[]): string[] {
  return breaks.map((text) => path + text);
}
