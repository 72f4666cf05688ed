// TypeDoc finds the exports, their members and their comments. The code that the pages show comes from the compiler,
// because TypeDoc's own text for a type leaves out modifiers and some type arguments.
import { format } from 'prettier';
import {
  type Application,
  Converter,
  type DeclarationReflection,
  type Reflection,
  ReflectionKind,
} from 'typedoc';
import ts from 'typescript';

const WIDTH = 88;
const FLAGS = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

const printer = ts.createPrinter({ removeComments: true });
const printers = new WeakMap<Reflection, () => string>();

/** Notes what each of TypeDoc's reflections stands for. Call it before TypeDoc converts. */
export function recordCode({ converter }: Application): void {
  converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    const symbol = context.getSymbolFromReflection(reflection);
    if (symbol)
      printers.set(reflection, () =>
        printSymbol(symbol, context.checker, reflection.kindOf(ReflectionKind.Variable)),
      );
  });
  converter.on(Converter.EVENT_CREATE_SIGNATURE, ({ checker }, reflection, node, signature) => {
    if (signature) printers.set(reflection, () => checker.signatureToString(signature, node, FLAGS));
    else if (node) printers.set(reflection, () => printNode(node));
  });
}

/**
 * The code of a reflection. For a signature that is its parameters and its result, for a property or a constant its
 * type, for a class or an interface its type parameters, and for a type alias all of it.
 */
export function codeOf(reflection: Reflection): string {
  const print = printers.get(reflection);
  if (!print) throw new Error(`The compiler has no declaration of ${reflection.getFullName()}.`);
  return (
    print()
      // This parameter only lets the compiler infer a meaning, and a caller never passes it.
      .replace(/\bthis: Meaning\w+<[^<>]*>(?:, |(?=\)))/, '')
      .replace(/import\(["'][^)]*\)\./g, '')
      .replace(/\b(?:in out|in|out) (?=\w+ extends )/g, '')
  );
}

/** The member's name as code spells it. TypeDoc calls `[Symbol.iterator]` just `[iterator]`. */
export function memberName({ name }: DeclarationReflection): string {
  if (name.startsWith('[')) return name.replace('[', '[Symbol.');
  return /^[\w$]+$/.test(name) ? name : `'${name}'`;
}

/** Breaks a declaration into lines that fit the page. */
export async function formatDeclaration(code: string, printWidth = WIDTH): Promise<string> {
  return (await format(code, { parser: 'typescript', printWidth, singleQuote: true })).trimEnd();
}

export async function formatMember(code: string): Promise<string> {
  const lines = (await formatDeclaration(`interface Owner { ${code} }`, WIDTH + 2)).split('\n');
  return lines
    .slice(1, -1)
    .map((line) => line.slice(2))
    .join('\n');
}

/** One name can be both a constant and a type, and `isConstant` says which is meant. */
function printSymbol(symbol: ts.Symbol, checker: ts.TypeChecker, isConstant: boolean): string {
  const node =
    symbol.declarations?.find((each) => ts.isVariableDeclaration(each) === isConstant) ??
    symbol.declarations?.[0];
  if (node && ts.isTypeAliasDeclaration(node))
    return printNode(node).replace(/^(?:export )?(?:declare )?/, '');
  if (node && (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)))
    return node.typeParameters ? `<${node.typeParameters.map(printNode).join(', ')}>` : '';

  // A member that is inherited from a generic type is transient, and only the checker can fill in its arguments.
  const written = (node as ts.PropertySignature | undefined)?.type;
  if (written && !(symbol.flags & ts.SymbolFlags.Transient)) return printNode(written);
  return checker.typeToString(checker.getTypeOfSymbol(symbol), node, FLAGS);
}

function printNode(node: ts.Node): string {
  return printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
}
