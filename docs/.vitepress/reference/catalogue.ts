import { firstSentence } from './comments.js';
import type { Export } from './exports.js';

/** Whether the export is one of the catalogue's currencies or their constructors, which are all declared alike. */
export function isInCatalogue({ name, entryPoint }: Export): boolean {
  return entryPoint === 'mintmark/currencies' && /^(?:Precise|Rounded)?[A-Z]{3,4}$/.test(name);
}

/** One table for the whole catalogue, in place of three nearly identical pages for each currency. */
export function catalogueSection(exports: readonly Export[]): string {
  const rows = exports
    .filter((each) => isInCatalogue(each) && each.group === 'Constants' && /^[A-Z]+$/.test(each.name))
    .map(({ name, declaration }) => {
      const description = firstSentence(declaration.comment).replace(`The currency ${name}: `, '');
      return `| \`${name}\` | ${description.replace(/\.$/, '')} | \`Precise${name}\`, \`Rounded${name}\` |`;
    });
  if (rows.length === 0) return '';
  return `## The catalogue

Each currency has three exports, and each of them is both a value and a type. For example, \`EUR\` is a
[\`Currency\`](/reference/mintmark/types/Currency.md). \`PreciseEUR\` is the
[constructor](/reference/mintmark/types/PreciseConstructor.md) and the type of
[precise money](/reference/mintmark/PreciseMoney.md) in euros, and \`RoundedEUR\` is the
[constructor](/reference/mintmark/types/RoundedConstructor.md) and the type of
[rounded money](/reference/mintmark/RoundedMoney.md).

| Currency | Name | Constructors |
| --- | --- | --- |
${rows.join('\n')}`;
}
