import type ts from 'typescript';
import { isFromMintmark } from '../types/values.js';

/** The parts of the compiler's nodes that a value flows from. The plugin loads no compiler, so it tells nodes by them. */
type Parts = ts.Node &
  Partial<
    Record<
      'expression' | 'initializer' | 'whenTrue' | 'whenFalse' | 'left' | 'right' | 'operatorToken' | 'body',
      ts.Node
    >
  > &
  Partial<Record<'arguments' | 'elements', readonly ts.Node[]>>;

/**
 * Whether the value of an expression, of a declaration or of a function's result can be one that was read by an index, as
 * `prices[sku]` and `const [first] = prices` are. It follows declarations into other files.
 */
export function isLookedUp(start: ts.Node | undefined, checker: ts.TypeChecker): boolean {
  const seen = new Set<ts.Node>();

  function follow(node: Parts | undefined): boolean {
    if (!node || seen.has(node)) return false;
    seen.add(node);
    if ('argumentExpression' in node) return true;
    if ('dotDotDotToken' in node && node.parent.getText().startsWith('[')) return true;
    return sourcesOf(node).some(follow);
  }

  function sourcesOf(node: Parts): readonly (ts.Node | undefined)[] {
    if (node.body) return 'statements' in node.body ? within(node.body, isReturn) : [node.body];
    if (node.arguments) return sourcesOfCall(node, node.arguments);
    if (node.operatorToken)
      return [node.right, node.operatorToken.getText() === '&&' ? node.left : undefined];
    if (node.whenTrue) return [node.whenTrue, node.whenFalse];
    if ('initializer' in node) return [node.initializer, ...assignmentsTo(node)];
    if (node.expression && !('name' in node)) return [node.expression];
    return node.elements ?? [checker.getSymbolAtLocation(node)?.valueDeclaration];
  }

  /** A result comes from the function, from a callback or an argument that it hands back, or from the list that it is called on. */
  function sourcesOfCall(call: Parts, given: readonly ts.Node[]): (ts.Node | undefined)[] {
    const callee: Parts = call.expression ?? call;
    const symbol = checker.getTypeAtLocation(callee).getSymbol();
    if (isFromMintmark(symbol)) return [];
    const result = checker.getTypeAtLocation(call);
    const list =
      callee.expression &&
      checker.getTypeAtLocation(callee.expression).getNumberIndexType() &&
      callee.expression;
    return [
      symbol?.valueDeclaration,
      list,
      ...given.filter((each) => 'body' in each || checker.getTypeAtLocation(each) === result),
    ];
  }

  return follow(start);
}

/** Returns the assignments to a variable in the block that declares it. */
function assignmentsTo(variable: ts.Node): ts.Node[] {
  if (!('declarations' in variable.parent)) return [];
  const name = (variable as ts.VariableDeclaration).name.getText();
  const isAssignment = ({ left, operatorToken }: Parts): boolean =>
    /^(?:\?\?|\|\|)?=$/.test(operatorToken?.getText() ?? '') && left?.getText() === name;
  return within(variable.parent.parent.parent, isAssignment);
}

function isReturn(node: ts.Node): boolean {
  return 'expression' in node && node.getFirstToken()?.getText() === 'return';
}

/** Returns the nodes below this one that pass the test, outside any inner function. */
function within(outer: ts.Node, test: (node: Parts) => boolean): ts.Node[] {
  const found: ts.Node[] = [];
  outer.forEachChild((node) => {
    if (test(node)) found.push(node);
    else if (!('parameters' in node)) found.push(...within(node, test));
  });
  return found;
}
