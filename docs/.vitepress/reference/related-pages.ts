import { PAGES, textOf, titleOf } from '../pages.js';
import type { Export } from './exports.js';

/** The pages of the manual, each with what it imports, as in `mintmark/format formatMoney`. */
const GUIDES = PAGES.filter(({ source }) => /^docs\/(?!rules\/|index\.md)/.test(source)).map((page) => ({
  link: `[${titleOf(page)}](/${page.route})`,
  imports: [...textOf(page).matchAll(/^import (?:type )?\{([^}]*)\} from '(mintmark[^']*)'/gm)].flatMap(
    ([, names = '', entryPoint = '']) => (names.match(/\w+/g) ?? []).map((name) => `${entryPoint} ${name}`),
  ),
}));

/** Links to the guides whose code uses the export. */
export function relatedPages({ entryPoint, name }: Export): string {
  const guides = GUIDES.filter(({ imports }) => imports.includes(`${entryPoint} ${name}`));
  return guides.length > 0 ? `## See also\n\n${guides.map(({ link }) => `- ${link}`).join('\n')}` : '';
}
