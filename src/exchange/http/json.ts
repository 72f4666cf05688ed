const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi;

/**
 * Parses JSON, and keeps each number as the text that was sent, because a float could lose digits. Returns `undefined`
 * if the text is not JSON.
 */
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
