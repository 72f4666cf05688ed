import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url));

/** Everything that the site's tools write is in this one folder, which Git ignores. */
export const GENERATED = join(REPOSITORY, 'docs/.vitepress/generated');

/** What VitePress reads: a copy of each page of the manual, and the reference. */
export const PAGES_FOLDER = join(GENERATED, 'pages');

/** The project in which the pages' code is compiled. It holds the generated modules that they import. */
export const PROJECT_FOLDER = join(GENERATED, 'project');

/** The finished site, which any static web server can serve. */
export const SITE_FOLDER = join(GENERATED, 'site');

/** The sidebars of the reference, which are written together with its pages. */
export const REFERENCE_SIDEBARS = join(GENERATED, 'reference-sidebars.json');

/** The path of the page of each class and type, by its name. */
export const TYPE_PATHS = join(GENERATED, 'type-paths.json');
