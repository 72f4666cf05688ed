/** Names the class that users know, where the compiler names the internal one that declares a method. */
export function withPublicNames(type: string): string {
  return type.replace(
    /\b(?:Scaled)?Amount<"(\w)(\w+)", /g,
    (_, first: string, rest: string) => `${first.toUpperCase()}${rest}Money<`,
  );
}
