import { PAGES, textOf, titleOf } from '../pages.js';
import type { Export } from './exports.js';

/** The pages of the manual, each with what it imports, as in `mintmark/format formatMoney`. */
const GUIDES = PAGES.filter(({ source }) => /^docs\/(?!rules\/|index\.md)/.test(source)).map((page) => ({
  link: `[${titleOf(page)}](/${page.route})`,
  imports: [...textOf(page).matchAll(/^import (?:type )?\{([^}]*)\} from '(mintmark[^']*)'/gm)].flatMap(
    ([, names = '', entryPoint = '']) => (names.match(/\w+/g) ?? []).map((name) => `${entryPoint} ${name}`),
  ),
}));

/** Links to the guides whose code uses the export, and to the types that the code on its page mentions. */
export function relatedPages(subject: Export, page: string, all: readonly Export[]): string {
  const code = [...page.matchAll(/^```typescript.*\n([^]*?)^```/gm)].map(([, block]) => block).join('');
  const words = new Set(code.replace(/\/\/.*/g, '').match(/\w+/g));
  const links = {
    Guides: GUIDES.filter(({ imports }) => imports.includes(`${subject.entryPoint} ${subject.name}`)).map(
      ({ link }) => link,
    ),
    Types: all
      .filter(
        ({ name, group }) => ['Classes', 'Types'].includes(group) && name !== subject.name && words.has(name),
      )
      .map(({ name, route }) => `[\`${name}\`](/${route})`),
  };
  const lines = Object.entries(links).flatMap(([title, list]) =>
    list.length > 0 ? [`- ${title}: ${list.join(', ')}`] : [],
  );
  return lines.length > 0 ? `## See also\n\n${lines.join('\n')}` : '';
}
