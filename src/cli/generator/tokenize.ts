/** A piece of TypeScript source. Anything that a generated module never holds becomes single-character symbols. */
export interface Token {
  readonly kind: (typeof KINDS)[number];
  readonly text: string;
  /** The position of its first character in the source. */
  readonly start: number;
}

const KINDS = ['comment', 'string', 'word', 'symbol'] as const;

const TOKEN = new RegExp(
  [
    String.raw`(?<comment>^#!.*|//.*|/\*[^]*?\*/)`,
    String.raw`(?<string>'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*")`,
    String.raw`(?<word>[\w$]+)`,
    String.raw`(?<symbol>=>|\S)`,
  ].join('|'),
  'g',
);

/** Splits source text into tokens, and drops the white space between them. */
export function tokenize(source: string): Token[] {
  return Array.from(source.matchAll(TOKEN), ({ 0: text, groups, index }) => ({
    kind: KINDS.find((kind) => groups?.[kind] !== undefined) ?? 'symbol',
    text,
    start: index,
  }));
}
