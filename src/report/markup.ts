// HTML and XML. A string is always text, and only `Markup` is markup, so a study's data cannot become an element.
import { visible } from './printable.js';

export interface Markup {
  readonly source: string;
}

export type Content = Markup | string | number | null | false | readonly Content[];

/** An attribute that is null or false is left out. */
export type Attributes = Readonly<Record<string, string | number | boolean | null>>;

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** The last two cases are what a CI runner would obey if the report were printed to its log. */
export function escapeText(text: string): string {
  return visible(text).replace(
    /[&<>"]|\[(?<=##(?:vso)?\[)|:(?=:)/gi,
    (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`,
  );
}

export function element(name: string, attributes: Attributes, ...content: Content[]): Markup {
  return { source: `<${name}${spell(attributes)}>${sourceOf(content)}</${name}>` };
}

/** In HTML, only for the elements that can have no content, such as `input`. */
export function emptyElement(name: string, attributes: Attributes = {}): Markup {
  return { source: `<${name}${spell(attributes)}/>` };
}

/** Each item on a line of its own. */
export function lines(items: readonly Content[]): Markup {
  return { source: items.map(sourceOf).filter(Boolean).join('\n') };
}

export function xmlDocument(root: Markup): string {
  return `${XML_DECLARATION}${root.source}\n`;
}

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

function sourceOf(content: Content): string {
  if (content === null || content === false) return '';
  if (typeof content !== 'object') return escapeText(String(content));
  return 'source' in content ? content.source : content.map(sourceOf).join('');
}

function spell(attributes: Attributes): string {
  return Object.entries(attributes)
    .filter(([, value]) => value !== null && value !== false)
    .map(([name, value]) => ` ${name}="${value === true ? '' : escapeText(String(value))}"`)
    .join('');
}
