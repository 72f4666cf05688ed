import plugin from '../../../src/eslint/index.js';

export const folders = ['eslint'];

/** The error that stops ESLint when a rule runs on a file that has no type information. */
function withoutTypes() {
  try {
    return plugin.rules['no-money-cast'].create({
      id: 'mintmark/no-money-cast',
      filename: 'src/order.ts',
      options: [],
      sourceCode: { parserServices: {} },
    });
  } catch (error) {
    return error.message;
  }
}

/** These list each rule's message templates. The tests of the rules check when each one is reported. */
const templates = Object.entries(plugin.rules).map(
  ([name, { meta }]) =>
    () =>
      Object.entries(meta.messages).map(([id, message]) => `${name} (${id}): ${message}`),
);

export const actions = [withoutTypes, ...templates];
