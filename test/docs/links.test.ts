import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../support/environment.js';
import { PAGES, textOf, tokensOf } from './pages.js';

/** The anchors that GitHub gives a page's headings, and those written in HTML. */
function anchorsOf(page: string): Set<string> {
  const anchors = new Set(textOf(page).match(/(?<=<a (?:id|name)=")[^"]+/g));
  for (const token of tokensOf(page)) {
    if (token.type !== 'heading') continue;
    const words: string = token.text.replace(/\]\(.*?\)/g, '').toLowerCase();
    const slug = words.replace(/[^\p{L}\p{N} _-]/gu, '').replaceAll(' ', '-');
    let anchor = slug;
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${slug}-${repeat}`;
    anchors.add(anchor);
  }
  return anchors;
}

function linksOf(page: string): string[] {
  const links = tokensOf(page).flatMap((token): string[] => {
    if (token.type === 'html') return token.raw.match(/(?<=\b(?:src|href)=")[^"]+/g) ?? [];
    return token.type === 'link' || token.type === 'image' ? [token.href] : [];
  });
  return [...new Set(links)].filter((link) => !/^[a-z]+:/.test(link));
}

describe('relative links lead to a file, and to a heading of it', () => {
  const anchors = new Map(PAGES.map((page) => [page, anchorsOf(page)]));

  it.each(PAGES)('%s', (page) => {
    const broken = linksOf(page).filter((link) => {
      const [path, anchor] = decodeURI(link).split('#');
      const target = path ? posix.join(posix.dirname(page), path) : page;
      return !existsSync(join(ROOT, target)) || (anchor && anchors.get(target)?.has(anchor) === false);
    });
    expect(broken).toEqual([]);
  });
});
