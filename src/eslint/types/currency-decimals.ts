import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import type { Types } from './types.js';
import { isFromMintmark } from './values.js';

/** How many decimals a currency's amounts hold. */
export interface CurrencyDecimals {
  /** The decimals of rounded money. */
  readonly exponent: number;
  /** The decimals of precise money, if they can be known. */
  readonly precision: number | undefined;
}

/** `ts.SymbolFlags.Alias`, written out so that the plugin needs no package at run time. */
const ALIAS = 2_097_152;

/** How many names may stand between a use and the currency's definition. */
const MAX_STEPS = 8;

/**
 * Returns the decimals of the currency that an expression names, or that a generated constructor makes. Types do not
 * carry them, so they are read from the definition. A currency that is passed in or chosen at run time has none to
 * read.
 */
export function currencyDecimals(node: TSESTree.Node, types: Types): CurrencyDecimals | undefined {
  let name: ts.Node | undefined = types.tsNode(node);
  for (let step = 0; name && step < MAX_STEPS; step++) {
    const declaration = constantNamed(name, types.checker);
    if (!declaration) return undefined;
    if (!declaration.initializer) return ofDeclarationFile(declaration, types);

    // The value is `defineCurrency({ … })`, `(amount) => EUR.precise(amount)` or another name.
    const value: ts.Node &
      Partial<Pick<ts.CallExpression, 'expression' | 'arguments'> & Pick<ts.ArrowFunction, 'body'>> =
      declaration.initializer;
    const [definition] = value.arguments ?? [];
    if (definition) return isDefineCurrency(value.expression, types) ? ofDefinition(definition) : undefined;
    name = value.body ? receiverOf(value.body) : value;
  }
  return undefined;
}

function isDefineCurrency(callee: ts.Node | undefined, types: Types): boolean {
  const symbol = callee && types.checker.getTypeAtLocation(callee).getSymbol();
  return symbol?.name === 'defineCurrency' && isFromMintmark(symbol);
}

function constantNamed(name: ts.Node, checker: ts.TypeChecker): ts.VariableDeclaration | undefined {
  const symbol = checker.getSymbolAtLocation(name);
  const declaration = (symbol && symbol.flags & ALIAS ? checker.getAliasedSymbol(symbol) : symbol)
    ?.valueDeclaration;
  const isConstant =
    declaration &&
    'declarations' in declaration.parent &&
    declaration.parent.getFirstToken()?.getText() === 'const';
  return isConstant ? (declaration as ts.VariableDeclaration) : undefined;
}

function receiverOf(call: ts.Node): ts.Node | undefined {
  const callee = (call as Partial<ts.CallExpression>).expression;
  return (callee as Partial<ts.PropertyAccessExpression> | undefined)?.expression;
}

function ofDefinition(definition: ts.Node): CurrencyDecimals | undefined {
  const { properties = [] } = definition as Partial<ts.ObjectLiteralExpression>;
  // A spread has no name, and could set anything.
  if (properties.some(({ name }) => !name)) return undefined;
  const read = (key: string): number | undefined => {
    const property = properties.find(({ name }) => (name as Partial<ts.Identifier>).text === key);
    return property && Number((property as Partial<ts.PropertyAssignment>).initializer?.getText());
  };
  const exponent = read('exponent') ?? NaN;
  const precision = read('precision') ?? defaultPrecision(exponent);
  return Number.isNaN(exponent)
    ? undefined
    : { exponent, precision: Number.isNaN(precision) ? undefined : precision };
}

/**
 * Reads the decimals of a currency in a compiled module. A compiled module keeps the exponent in the type of
 * `RoundedEUR`. Only Mintmark's own is sure to have the default precision.
 */
function ofDeclarationFile(declaration: ts.VariableDeclaration, types: Types): CurrencyDecimals | undefined {
  const { checker } = types;
  const file = declaration.getSourceFile();
  const module = checker.getSymbolAtLocation(file);
  const code = declaration.name.getText().replace(/^(?:Precise|Rounded)/, '');
  const symbol = module && checker.tryGetMemberInModuleExports(`Rounded${code}`, module);
  const constructor = symbol && checker.getTypeOfSymbol(symbol);
  const exponent = constructor?.aliasTypeArguments?.[1];
  if (!exponent?.isNumberLiteral()) return undefined;

  const isBuiltIn = isFromMintmark(checker.getSymbolAtLocation(declaration.name));
  return { exponent: exponent.value, precision: isBuiltIn ? defaultPrecision(exponent.value) : undefined };
}

/** Returns what `defineCurrency` chooses when it is given no precision. */
function defaultPrecision(exponent: number): number {
  return Math.max(8, exponent + 4);
}
