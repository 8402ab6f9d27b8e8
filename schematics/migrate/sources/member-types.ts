import ts from 'typescript';
import { isDot, type Token, tokensOf } from '../markup/tokens';

const { Any, BooleanLike, Null, NumberLike, StringLike, Undefined } = ts.TypeFlags;
const FLAGS = {
  null: Null,
  undefined: Undefined,
  string: StringLike,
  number: NumberLike,
  boolean: BooleanLike,
};

/**
 * The types of a component's members, as its template reads them. Material takes `any` for a date,
 * so an app may bind what our typed inputs would refuse at build time.
 */
export class MemberTypes {
  constructor(
    private readonly checker: ts.TypeChecker,
    /** Several components can share a template. Its types are then not known. */
    private readonly components: readonly ts.ClassDeclaration[],
    /** The template's own variables, whose types are not known. */
    private readonly variables: ReadonlySet<string>,
  ) {}

  /** What code can give, as `Date`, `null`, `string`, `any` and so on. Nothing if that is not known. */
  namesOf(code: string): string[] | undefined {
    const tokens = tokensOf({ text: code });
    if (tokens.length === 1 && /^('|null$|undefined$)/.test(tokens[0].text)) {
      return [tokens[0].text.startsWith("'") ? 'string' : 'null'];
    }
    return this.#names(this.#typeOf(tokens));
  }

  /** Whether code is known to give only some types, or nothing. */
  gives(code: string, ...types: string[]): boolean {
    return !!this.namesOf(code)?.every((name) =>
      [...types, 'null', 'undefined', 'any'].includes(name),
    );
  }

  /** Whether a member is a signal, which is set and not assigned. */
  isSignal(code: string): boolean {
    return !!this.#typeOf(tokensOf({ text: code }))?.getCallSignatures().length;
  }

  /** The types that `$event` may have in `member = $event` or `method($event)`, if they are known. */
  acceptedBy(handler: string): string[] | undefined {
    const tokens = tokensOf({ text: handler.replace(/;\s*$/, '') });
    const tail = (count: number) =>
      tokens
        .slice(-count)
        .map(({ text }) => text)
        .join('');
    if (tail(2) === '=$event') return this.#names(this.#typeOf(tokens.slice(0, -2)));
    if (tail(3) !== '($event)') return undefined;
    const [parameter] = this.#typeOf(tokens.slice(0, -3))?.getCallSignatures()[0]?.parameters ?? [];
    return parameter && this.#names(this.checker.getTypeOfSymbol(parameter));
  }

  /** The type of a chain of members and calls. */
  #typeOf(tokens: readonly Token[]): ts.Type | undefined {
    const { checker } = this;
    if (this.components.length > 1 || this.variables.has(tokens[0]?.text)) return undefined;
    let type: ts.Type | undefined = checker.getTypeAtLocation(this.components[0]);
    let depth = 0;
    for (const [index, { text }] of tokens.entries()) {
      if (text === ')') depth--;
      else if (text === '(' && depth++ === 0) {
        type = type?.getNonNullableType().getCallSignatures()[0]?.getReturnType();
      } else if (depth || isDot(tokens[index]) || (text === 'this' && !index)) continue;
      else if (index && !isDot(tokens[index - 1])) return undefined;
      else if (!type || !(type.flags & Any)) {
        const member: ts.Symbol | undefined = type?.getNonNullableType().getProperty(text);
        type = member && checker.getTypeOfSymbol(member);
      }
    }
    return type;
  }

  #names(type: ts.Type | undefined): string[] | undefined {
    // What could not be resolved is an `any` of another identity.
    if (!type || (type.flags & Any && type !== this.checker.getAnyType())) return undefined;
    return (type.isUnion() ? type.types : [type]).map((part) => {
      const [simple] = Object.entries(FLAGS).find(([, flags]) => part.flags & flags) ?? [];
      return part.flags & Any ? 'any' : (simple ?? part.getSymbol()?.name ?? 'other');
    });
  }
}
