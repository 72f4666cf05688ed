/** What a program in the playground can import. The other entry points need packages or services of their own. */
export const IMPORTABLE: readonly string[] = [
  'mintmark',
  ...['currencies', 'decimal', 'domain', 'exchange', 'format', 'payments', 'schema'].map(
    (name) => `mintmark/${name}`,
  ),
];
