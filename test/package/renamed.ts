import ts from 'typescript';

/**
 * A file in which every variable, function, type, parameter, field and import of the user's has another name. The
 * compiler's own renaming finds the uses. A name stays only if a package or the platform also declares it.
 */
export function renamed(program, path) {
  const file = program.getSourceFile(path);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => program.getCompilerOptions(),
    getScriptFileNames: () => [path],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });

  const edits = new Map();
  let count = 0;
  (function visit(node) {
    if (
      ts.isIdentifier(node) &&
      node.parent.name === node &&
      isDeclared(node.parent) &&
      !edits.has(node.getStart())
    ) {
      const uses =
        service.findRenameLocations(path, node.getStart(), false, false, {
          providePrefixAndSuffixTextForRename: true,
        }) ?? [];
      const name = `n${count}`;
      const isFree = ({ fileName, textSpan }) => fileName === path && !edits.has(textSpan.start);
      if (uses.length > 0 && uses.every(isFree)) {
        count++;
        for (const { textSpan, prefixText = '', suffixText = '' } of uses)
          edits.set(textSpan.start, [textSpan.length, prefixText + name + suffixText]);
      }
    }
    node.forEachChild(visit);
  })(file);

  const text = [...edits]
    .sort(([a], [b]) => b - a)
    .reduce(
      (rest, [start, [length, name]]) => rest.slice(0, start) + name + rest.slice(start + length),
      file.text,
    );
  return { text, count };
}

/** The key of an object literal is left out, because it may be one that a package's function asks for. */
function isDeclared(node) {
  const isKey = ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node);
  return !isKey && !ts.isPropertyAccessExpression(node);
}
