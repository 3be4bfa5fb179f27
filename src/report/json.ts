/** What JSON may hold as it stands, but a terminal or a CI runner would obey. */
const OBEYED = /[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]|\[(?<=##(?:vso)?\[)/gi;

/** JSON that is safe to print. It parses to exactly the value given. */
export function writeJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2).replace(OBEYED, unicodeEscape)}\n`;
}

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
