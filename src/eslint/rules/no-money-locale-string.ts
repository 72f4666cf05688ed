import { defineRule, type Rule } from './define-rule.js';
import { memberOf } from '../syntax/nodes.js';
import { isFromMintmark, isImmutable } from '../types/values.js';

const MESSAGES = {
  locale:
    "toLocaleString() does not format money, and gives the same text in every locale. Use formatMoney(amount, locale) from 'mintmark/format'.",
  value:
    'toLocaleString() gives the same text in every locale for this value. Format its parts with formatMoney() or Intl, or call toString() if plain text is what you want.',
};

/** Reports the `toLocaleString` that every object inherits, which ignores the locale. */
export const noMoneyLocaleString: Rule = defineRule(
  'Format an amount with formatMoney, not with toLocaleString',
  MESSAGES,
  (context, types) => ({
    CallExpression(node): void {
      const member = memberOf(node.callee);
      if (member?.name !== 'toLocaleString') return;
      const type = types.of(member.receiver);
      if (types.isMoney(member.receiver) || types.isMoneyList(member.receiver))
        context.report({ node, messageId: 'locale' });
      else if (
        isImmutable(type, types) &&
        !isFromMintmark(type.getNonNullableType().getProperty('toLocaleString'))
      )
        context.report({ node, messageId: 'value' });
    },
  }),
);
