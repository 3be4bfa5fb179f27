import { marked } from 'marked';

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: ' ' };

function textOf(html: string): string {
  return html
    .replace(/<[^>]*>/g, '')
    .replace(/&#(\d+);|&(\w+);/g, (whole, code, name) =>
      code ? String.fromCharCode(+code) : (ENTITIES[name] ?? whole),
    );
}

/** GitHub-flavoured Markdown as a reader gets it. GitHub looks for mentions and references in `liveText`. */
export function rendered(markdown: string) {
  const html = marked.parse(markdown, { async: false, gfm: true });
  return {
    text: textOf(html),
    liveText: textOf(html.replace(/<code>.*?<\/code>/gs, ' ')),
    tags: [...new Set(html.match(/(?<=<)[a-z]\w*/g))].sort(),
    rows: [...html.matchAll(/<tr>(.*?)<\/tr>/gs)].map(([, row]) =>
      [...row.matchAll(/<t[dh].*?>(.*?)<\/t[dh]>/gs)].map(([, cell]) => textOf(cell.replaceAll('<br>', '\n'))),
    ),
  };
}
