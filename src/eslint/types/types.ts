import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { isFromMintmark } from './values.js';

/** How deep an object is searched for money. */
export const SEARCH_DEPTH = 4;

/** Answers what the rules ask about types. Mintmark's values are known by their brands, whatever they are called. */
export class Types {
  /** The compiler's checker, for questions that only one rule asks. */
  readonly checker: ts.TypeChecker;
  /** The program that the linted file belongs to. */
  readonly program: ts.Program;
  readonly #nodes: { get(node: TSESTree.Node): ts.Node };

  constructor({ sourceCode, filename }: { sourceCode: Readonly<TSESLint.SourceCode>; filename: string }) {
    const { program, esTreeNodeToTSNodeMap } = sourceCode.parserServices ?? {};
    if (!program || !esTreeNodeToTSNodeMap) {
      throw new Error(
        `Mintmark's rules need type information, and ${filename} has none. Use typescript-eslint's parser with parserOptions.projectService.`,
      );
    }
    this.program = program;
    this.checker = program.getTypeChecker();
    this.#nodes = esTreeNodeToTSNodeMap;
  }

  /** Returns the compiler's node for one of ESLint's. */
  tsNode(node: TSESTree.Node): ts.Node {
    return this.#nodes.get(node);
  }

  /** Returns the type of an expression or a type node. */
  of(node: TSESTree.Node): ts.Type {
    return this.checker.getTypeAtLocation(this.tsNode(node));
  }

  /** Returns the type that the place where an expression stands asks for. */
  expectedOf(node: TSESTree.Node): ts.Type | undefined {
    return this.checker.getContextualType(this.tsNode(node) as ts.Expression);
  }

  /** Whether the expression can be money, or money of one kind. */
  isMoney(node: TSESTree.Node, kind?: string): boolean {
    return this.cases(this.of(node)).some(
      (type) => type.getProperty('__money__') && (!kind || this.literals(type, 'kind')?.includes(kind)),
    );
  }

  /** Whether the expression is an array or tuple that can hold money. */
  isMoneyList(node: TSESTree.Node): boolean {
    return this.cases(this.of(node)).some((list) => this.has(list.getNumberIndexType(), '__money__'));
  }

  /** Whether some case of the type has the property. */
  has(type: ts.Type | undefined, property: string): boolean {
    return type !== undefined && this.cases(type).some((each) => each.getProperty(property));
  }

  /** Whether `receiver.method(argument)` is sure to compile. */
  accepts(receiver: ts.Type | undefined, method: string, argument: ts.Type | undefined = receiver): boolean {
    const symbol = receiver && this.checker.getApparentType(receiver).getProperty(method);
    // The `equals` of an amount is generic, and takes at least its own type.
    if (symbol && argument && method === 'equals' && this.has(receiver, '__money__'))
      return this.checker.isTypeAssignableTo(argument, receiver);
    const [parameter] =
      (symbol && this.checker.getTypeOfSymbol(symbol).getCallSignatures()[0]?.parameters) ?? [];
    return (
      !!parameter &&
      !!argument &&
      this.checker.isTypeAssignableTo(argument, this.checker.getTypeOfSymbol(parameter))
    );
  }

  /** Whether the type is an amount, a currency or a rate. */
  isBranded(type: ts.Type | undefined): boolean {
    return (
      type !== undefined &&
      this.cases(type).some(
        (each) =>
          this.has(each, '__money__') ||
          this.has(each, '__currency__') ||
          (this.has(each, 'invert') && this.has(this.property(each, 'source'), '__currency__')),
      )
    );
  }

  /** Whether the type is branded, or is data that holds something branded. */
  holdsBranded(type: ts.Type): boolean {
    // Level by level, and each type once: those of the DOM refer to each other by the thousand.
    const seen = new Set<ts.Type>();
    let level = this.cases(type);
    for (let depth = 0; depth <= SEARCH_DEPTH; depth++) {
      if (level.some((each) => this.isBranded(each))) return true;
      for (const each of level) seen.add(each);
      const next = level.flatMap((each) => this.#contents(each)).flatMap((inner) => this.cases(inner));
      level = [...new Set(next)].filter((each) => !seen.has(each));
    }
    return false;
  }

  /** Whether the type is `any`, `unknown` or `never`, about which the compiler knows nothing. */
  isBlank(type: ts.Type): boolean {
    // A type that the compiler could not resolve keeps its name, but is `any`.
    const isAny = type.flags === this.checker.getAnyType().flags;
    return isAny || ['unknown', 'never'].includes(this.checker.typeToString(type));
  }

  /** Whether a value of the first type, unless it is null or undefined, is of the second. */
  fits(type: ts.Type, other: ts.Type): boolean {
    return this.checker.isTypeAssignableTo(type.getNonNullableType(), other);
  }

  /** Whether the expression is a `number`. */
  isNumber(node: TSESTree.Node): boolean {
    const type = this.of(node);
    return !this.isBlank(type) && this.checker.isTypeAssignableTo(type, this.checker.getNumberType());
  }

  /** Whether the expression stands where a `Numeric` is asked for. */
  isNumericSlot(node: TSESTree.Node): boolean {
    return this.#isNumeric(this.expectedOf(node));
  }

  /** Whether the call is of a generated constructor, such as `RoundedEUR`. */
  isConstructorCall({ callee }: TSESTree.CallExpression): boolean {
    const { aliasSymbol } = this.of(callee);
    return /^(?:Precise|Rounded)Constructor$/.test(aliasSymbol?.name ?? '') && isFromMintmark(aliasSymbol);
  }

  /** Whether the language, the platform or an installed package declares this value, so that its name is not the user's. */
  isInstalled(node: TSESTree.Node): boolean {
    const file = this.of(node).getNonNullableType().getSymbol()?.declarations?.[0]?.getSourceFile();
    return (
      !!file && (this.program.isSourceFileDefaultLibrary(file) || file.fileName.includes('/node_modules/'))
    );
  }

  /** Whether the called function's documentation has this tag. */
  isTagged({ callee }: TSESTree.CallExpression, tag: string): boolean {
    return this.of(callee)
      .getNonNullableType()
      .getCallSignatures()
      .some((signature) => signature.getJsDocTags().some(({ name }) => name === tag));
  }

  /** Returns the string literals that the property at a path can be, or `undefined` where it can be any text. */
  literals(type: ts.Type, ...path: string[]): string[] | undefined {
    const cases = path.reduce(
      (owners, name) => owners.flatMap((owner) => this.cases(this.property(owner, name))),
      this.cases(type),
    );
    const values = cases.flatMap((each) => (each.isStringLiteral() ? each.value : []));
    return values.length > 0 && values.length === cases.length ? values : undefined;
  }

  #isNumeric(type: ts.Type | undefined): boolean {
    return this.has(type, 'divideWithRemainder') && this.has(type, 'toDecimalString');
  }

  /** Returns the members of a union, with a type parameter taken as its bound. */
  cases(type: ts.Type | undefined): ts.Type[] {
    const bound = type && (this.checker.getBaseConstraintOfType(type) ?? type);
    return bound === undefined ? [] : bound.isUnion() ? bound.types : [bound];
  }

  /** Returns the type of a property, if the type has it. */
  property(type: ts.Type, name: string): ts.Type | undefined {
    const symbol = type.getProperty(name);
    return symbol && this.checker.getTypeOfSymbol(symbol);
  }

  #contents(type: ts.Type): (ts.Type | undefined)[] {
    if (type.getCallSignatures().length > 0) return [];
    const awaited = this.checker.getAwaitedType(type);
    if (awaited !== type) return [awaited];
    const element = type.getNumberIndexType() ?? type.getStringIndexType();
    return element ? [element] : type.getProperties().map((symbol) => this.checker.getTypeOfSymbol(symbol));
  }
}
