/** The key's name in lower case. A letter of another alphabet counts as the Latin one in its place, so shortcuts work. */
export function keyOf({ key, code }: KeyboardEvent): string {
  return (key.charCodeAt(0) > 0x2ff ? code.replace("Key", "") : key).toLowerCase();
}
