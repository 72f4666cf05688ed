import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseConfigText } from '../generator/config-text.js';
import { readConfig, type ModuleConfig } from '../generator/config.js';
import { readText } from '../files/text-file.js';
import { packageRoot } from '../files/package-root.js';
import { DEFAULT_CONFIG } from '../terminal.js';

/** An example bounded context that ships with the package. */
export interface Context {
  readonly name: string;
  /** The first sentence of its README. */
  readonly summary: string;
  /** Its generated module, with `out` relative to its own folder. */
  readonly module: ModuleConfig;
  /** The text of each other file, by name. */
  readonly files: ReadonlyMap<string, string>;
}

/** Returns the contexts, in alphabetical order. Each is a folder of `examples` that has a config. */
export function shippedContexts(): Context[] {
  const examples = join(packageRoot(), 'examples');
  return readdirSync(examples)
    .filter((name) => existsSync(join(examples, name, DEFAULT_CONFIG)))
    .sort()
    .flatMap((name) => {
      const read = (file: string): string => readText(join(examples, name, file)) ?? '';
      const summary = /\n\n([^]*?\.)\s/.exec(read('README.md'))?.[1]?.replaceAll('\n', ' ') ?? '';
      return readConfig(parseConfigText(read(DEFAULT_CONFIG))).map((module) => {
        const copied = readdirSync(join(examples, name)).filter(
          (file) => file !== DEFAULT_CONFIG && file !== module.out,
        );
        return { name, summary, module, files: new Map(copied.sort().map((file) => [file, read(file)])) };
      });
    });
}

/** Returns the packages that a context imports, other than Mintmark. */
export function packagesOf({ files }: Context): string[] {
  const imports = [...files.values()].join('\n').matchAll(/ from '(?!\.|mintmark['/])([^']+)'/g);
  return [...new Set(Array.from(imports, ([, name = '']) => name))].sort();
}
