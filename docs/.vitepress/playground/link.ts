const PREFIX = '#code=';

/** The part of a link that holds a program. A browser does not send it to the server. */
export function hashOf(code: string): string {
  return PREFIX + encodeURIComponent(code);
}

/** The program in a link, if it holds one. A link that was cut off gives what is left of it. */
export function codeIn(hash: string): string | undefined {
  return hash.startsWith(PREFIX) ? (new URLSearchParams(hash.slice(1)).get('code') ?? undefined) : undefined;
}
