import { join } from 'node:path';
import { Application, type DeclarationReflection, ReflectionKind } from 'typedoc';
import { ENTRY_POINTS } from '../../../scripts/entry-points.js';
import { REPOSITORY } from '../folders.js';
import { recordSymbols } from './named-types.js';
import { recordCode } from './signatures.js';

export interface EntryPoint {
  /** What users import, such as `mintmark/format`. */
  readonly name: string;
  /** The folder of its pages in the site. */
  readonly folder: string;
  readonly exports: readonly Export[];
}

export interface Export {
  readonly name: string;
  readonly entryPoint: string;
  readonly group: (typeof GROUPS)[number];
  readonly route: string;
  readonly declaration: DeclarationReflection;
}

export const GROUPS = ['Classes', 'Functions', 'Constants', 'Types'] as const;

const SUBFOLDERS: Partial<Record<Export['group'], string>> = { Types: 'types/', Constants: 'constants/' };

/**
 * Has TypeDoc read the built declarations, from which the build has already removed what is `@internal`.
 * TypeDoc leaves out what is `@hidden`.
 */
export async function readEntryPoints(): Promise<EntryPoint[]> {
  const typedoc = await Application.bootstrapWithPlugins({
    options: join(REPOSITORY, 'docs/.vitepress/reference/typedoc.json'),
    entryPoints: ENTRY_POINTS.map(({ file }) =>
      join(REPOSITORY, `dist/cjs/${file}.d.ts`).replaceAll('\\', '/'),
    ),
  });
  recordCode(typedoc);
  recordSymbols(typedoc);
  const project = await typedoc.convert();
  if (!project || typedoc.logger.hasErrors()) throw new Error('TypeDoc could not read the declarations.');

  return ENTRY_POINTS.map(({ name, file }) => {
    const path = file.replace(/\/index$/, '');
    const module = project.children?.find((child) => child.name === path);
    if (!module?.children) throw new Error(`TypeDoc found no exports in ${name}.`);
    const folder = `reference/${name.replace('mintmark/', '')}`;
    return { name, folder, exports: module.children.map((child) => exportOf(child, name, folder)) };
  });
}

function exportOf(child: DeclarationReflection, entryPoint: string, folder: string): Export {
  const declaration = (
    child.isReference() ? child.getTargetReflectionDeep() : child
  ) as DeclarationReflection;
  const group = groupOf(declaration);
  // Types and constants have folders of their own, because many file systems cannot tell `Attempt` from `attempt`.
  const route = `${folder}/${SUBFOLDERS[group] ?? ''}${child.name}.md`;
  return { name: child.name, entryPoint, group, route, declaration };
}

function groupOf({ kind }: DeclarationReflection): Export['group'] {
  if (kind === ReflectionKind.Class) return 'Classes';
  if (kind === ReflectionKind.Function) return 'Functions';
  return kind === ReflectionKind.Variable ? 'Constants' : 'Types';
}
