import { invalidValue } from '../errors.js';
import { marshal } from '../xml/document.js';
import { oneLine, print, printJson, withDeck } from './terminal.js';

const TAG_BODY = `(?:"[^"]*"|'[^']*'|[^"'>])*`;
/** A comment or instruction; an element that holds only text, whole; any other tag; or text. */
const TOKEN = new RegExp(
  `<!--[^]*?-->|<\\?[^]*?\\?>|<!\\[CDATA\\[[^]*?\\]\\]>|(<[^/]${TAG_BODY}(?<!/)>[^<]*</[^>]+>)|<${TAG_BODY}>|[^<]+`,
  'g',
);

/** Well-formed XML with one element to a line. Text inside an element is not touched. */
function indented(markup: string): string {
  const lines: string[] = [];
  let depth = 0;
  for (const [token, leaf] of markup.matchAll(TOKEN)) {
    if (token.trim() === '') continue;
    if (token.startsWith('</')) depth--;
    lines.push('  '.repeat(depth) + token);
    if (leaf === undefined && /^<[^/!?]/.test(token) && !token.endsWith('/>')) depth++;
  }
  return lines.join('\n');
}

/** Lists the parts of a deck, or prints one of them indented. */
export async function xml(deck: string, partName: string | undefined, options: { json?: boolean }): Promise<void> {
  await withDeck(deck, (pres) => {
    if (partName === undefined) {
      const parts = pres.package.parts.map(({ name, contentType, size }) => ({ name, contentType, size }));
      if (options.json) return printJson(parts);
      for (const { name, contentType, size } of parts)
        print(oneLine(`${String(size).padStart(10)}  ${name}  ${contentType}`));
      return;
    }
    const part = pres.package.getPart(partName);
    if (!part) throw invalidValue('The part', partName, 'one of those that `slidewright xml DECK` lists');
    if (!part.isXml && !/\.(?:xml|rels|vml)$/i.test(part.name))
      throw invalidValue('The part', partName, `XML, but it is ${part.contentType}`);
    const text = indented(marshal(part.xml));
    if (options.json) printJson({ name: part.name, contentType: part.contentType, xml: text });
    else print(text);
  });
}
