// Most types of options and of parts of results have no page. Each page shows those that its own signatures name.
import { type Application, Converter, type Reflection } from 'typedoc';
import ts from 'typescript';
import { formatDeclaration } from './signatures.js';

type Declaration = ts.TypeAliasDeclaration | ts.InterfaceDeclaration | ts.ClassDeclaration;

const sources = new WeakMap<Reflection, { symbol: ts.Symbol; checker: ts.TypeChecker }>();

/** Notes the symbol of each of TypeDoc's reflections. Call it before TypeDoc converts. */
export function recordSymbols({ converter }: Application): void {
  converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    const symbol = context.getSymbolFromReflection(reflection);
    if (symbol) sources.set(reflection, { symbol, checker: context.checker });
  });
}

/** The section with the declarations of the types that an export names, except those that have a page. */
export async function namedTypes(
  reflection: Reflection,
  hasPage: (name: string) => boolean,
): Promise<string> {
  const source = sources.get(reflection);
  if (!source) return '';
  const seen = new Set<ts.Node>();
  const shown: Declaration[] = [];

  // A page lists the members of a base type with its own, so `isShown` says whether a base needs showing.
  const visit = (node: ts.Node, isShown: boolean): void => {
    if (isForCompiler(node)) return;
    const named = declarationNamedBy(node, source.checker);
    if (named?.name && !seen.has(named) && !hasPage(named.name.text)) {
      seen.add(named);
      const accepted = acceptedBy(named);
      if (accepted) visit(accepted, false);
      else if (ts.isExpressionWithTypeArguments(node) && !isShown) visit(named, false);
      else if (isPlainData(named)) {
        shown.push(named);
        visit(named, true);
      }
    }
    node.forEachChild((child) => visit(child, isShown));
  };
  for (const declaration of source.symbol.declarations ?? []) visit(declaration, false);

  if (shown.length === 0) return '';
  const code = await formatDeclaration(shown.map(textOf).join('\n\n'));
  return `## Types on this page\n\n\`\`\`typescript\n${code}\n\`\`\``;
}

/** The declaration of Mintmark's that a node refers to, if it is a reference to a type. */
function declarationNamedBy(node: ts.Node, checker: ts.TypeChecker): Declaration | undefined {
  if (!ts.isTypeReferenceNode(node) && !ts.isExpressionWithTypeArguments(node)) return undefined;
  const symbol = checker.getSymbolAtLocation(ts.isTypeReferenceNode(node) ? node.typeName : node.expression);
  const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return target?.declarations
    ?.filter((each) => !each.getSourceFile().fileName.includes('/node_modules/'))
    .find(
      (each) =>
        ts.isTypeAliasDeclaration(each) || ts.isInterfaceDeclaration(each) || ts.isClassDeclaration(each),
    );
}

/** For an alias of `InferFrom`, the type that the parameter accepts. */
function acceptedBy(node: Declaration): ts.Node | undefined {
  const type = ts.isTypeAliasDeclaration(node) ? node.type : undefined;
  return type && ts.isTypeReferenceNode(type) && type.typeName.getText() === 'InferFrom'
    ? type.typeArguments?.at(-1)
    : undefined;
}

/** Whether the node is a `this` parameter, or a member that has no value at run time. */
function isForCompiler(node: ts.Node): boolean {
  return /^(?:this$|'?__)/.test((node as ts.NamedDeclaration).name?.getText() ?? '');
}

/** Whether a reader could write the type by hand, as opposed to one that the compiler calculates. */
function isPlainData(node: ts.Node): boolean {
  const isCalculated = (part: ts.Node): boolean =>
    ts.isConditionalTypeNode(part) || ts.isMappedTypeNode(part) || (part.forEachChild(isCalculated) ?? false);
  return !ts.isClassDeclaration(node) && !isCalculated(node) && !node.getText().includes('__');
}

function textOf(node: Declaration): string {
  return node
    .getText()
    .replace(/^(?:export )?(?:declare )?/, '')
    .replace(/\b(?:in out|in|out) (?=\w+ extends )/g, '');
}
