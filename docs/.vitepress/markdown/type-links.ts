import type { Transformer } from './member-highlighting.js';

/** A comment, a string, or a name that starts with a capital. */
const TOKEN = /\/\/.*|'[^'\n]*'|"[^"\n]*"|`[^`]*`|\b[A-Z]\w*/g;

/** Links the name of each class and type in the reference's code to its page. `paths` has the page of each name. */
export function typeLinks(paths: Readonly<Record<string, string>>): Transformer {
  return {
    name: 'type-links',
    preprocess(code, options) {
      if (options.lang !== 'typescript') return;
      options.decorations = [...code.matchAll(TOKEN)].flatMap(({ 0: name, index }) => {
        const href = paths[name];
        return href
          ? { start: index, end: index + name.length, tagName: 'a', properties: { href }, alwaysWrap: true }
          : [];
      });
    },
  };
}
