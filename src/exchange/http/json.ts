const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi;

/** JSON with each number as the text that was sent, since a float could lose digits. Else `undefined`. */
export function readJson(text: string): unknown {
  try {
    // The pattern finds the tokens only in valid JSON.
    JSON.parse(text);
  } catch {
    return undefined;
  }
  return JSON.parse(
    text.replace(STRING_OR_NUMBER, (token) => (token.startsWith('"') ? token : `"${token}"`)),
  );
}
