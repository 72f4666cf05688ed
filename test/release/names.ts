import ts from 'typescript';
import { blocksOf } from '../package/manual.js';

/** What an API report lets a program name: each export of each entry point, with its members. */
export function namesIn(report) {
  const entryPoints = report.match(/(?<=^## ).*/gm);
  const sections = blocksOf(report, 'typescript').map(
    ({ code }) => ts.createSourceFile('report.ts', code, ts.ScriptTarget.Latest, true).statements,
  );
  const declarations = sections
    .flat()
    .filter((node) => ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node));

  const membersOf = (name) =>
    declarations
      .filter((node) => node.name.text === name)
      .flatMap(({ members, heritageClauses = [] }) => [
        ...members.flatMap((member) => (member.name && ts.isIdentifier(member.name) ? member.name.text : [])),
        ...heritageClauses.flatMap(({ types }) =>
          types.flatMap((base) => membersOf(base.expression.getText())),
        ),
      ]);

  return sections.flatMap(([list], index) =>
    list.exportClause.elements.map(({ name }) => ({
      entryPoint: entryPoints[index],
      name: name.text,
      members: membersOf(name.text).filter((member) => !member.startsWith('__')),
    })),
  );
}
