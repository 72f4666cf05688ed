import type { TSESLint } from '@typescript-eslint/utils';
import { guessAudience } from '../guesses/audience.js';
import { defineRule, type Rule } from './define-rule.js';
import { asReceiver } from '../syntax/nodes.js';
import { isOnPage, journeyOf, type Journey } from '../flow/text-flow.js';
import type { Types } from '../types/types.js';
import { onUnroundedText } from '../flow/unrounded-text.js';

const SHOW_IT =
  'an amount that is not rounded, such as 19.98765400. Write formatMoney(money.round(), locale), or use formatPreciseMoney() if the extra decimals are meant to be seen.';

const MESSAGES = {
  page: `This shows ${SHOW_IT}`,
  people: `This may show ${SHOW_IT}`,
  request:
    'This may send an amount that is not rounded. If it is to be paid, call round() on it first. If the receiver takes fractions of a cent, leave it.',
  round: 'Round the amount with round().',
};

type Audience = Exclude<keyof typeof MESSAGES, 'round'>;

const isShown = ({ steps }: Journey, types: Types): boolean => steps.some((step) => isOnPage(step, types));

/** Reports precise or exact money that is put onto a web page. */
export const noUnroundedText: Rule = ruleFor('Round an amount before it is shown', (journey, types) =>
  isShown(journey, types) ? 'page' : undefined,
);

/** Reports precise or exact money in text that, by the names around it, is for people or for a request. */
export const maybeUnroundedText: Rule = ruleFor(
  'Round an amount that seems to be shown or sent',
  (journey, types) => (isShown(journey, types) ? undefined : guessAudience(journey, types)),
);

function ruleFor(
  description: string,
  audienceOf: (journey: Journey, types: Types) => Audience | undefined,
): Rule {
  return defineRule(description, MESSAGES, (context, types) => {
    const { sourceCode } = context;
    return onUnroundedText(sourceCode, types, (node, texts, money) => {
      const audience = audienceOf(journeyOf(texts, sourceCode, types), types);
      if (!audience) return;
      const canRound =
        money && types.of(money).getProperty('round') && !sourceCode.getText(node).includes('?.');
      const suggest: TSESLint.ReportSuggestionArray<'round'> = canRound
        ? [
            {
              messageId: 'round',
              fix: (fixer) => fixer.replaceText(money, `${asReceiver(money, sourceCode)}.round()`),
            },
          ]
        : [];
      context.report({ node, messageId: audience, suggest });
    });
  });
}
