import { readdirSync, readFileSync } from 'node:fs';

const GUIDES = ['docs', 'docs/recipes', 'docs/rules']
  .flatMap((folder) => readdirSync(folder).map((name) => `${folder}/${name}`))
  .filter((path) => path.endsWith('.md') && path !== 'docs/architecture.md');

const EXAMPLES = readdirSync('examples', { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => `examples/${path}`);

const read = (path: string): string => readFileSync(path, 'utf8');

const code = [
  ...GUIDES.flatMap((path) => read(path).match(/```[^]*?```|`[^`]+`/g) ?? []),
  ...EXAMPLES.flatMap((path) => read(path).match(/^import [^;]* from 'mintmark[^;]*;/gm) ?? []),
];
const words = new Set(code.join(' ').match(/\w+/g));

/** Whether a page of the manual has this name in its code, or an example imports it. */
export function isInManual(name: string): boolean {
  return words.has(name);
}
