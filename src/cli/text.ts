import { outlineOf, type Block, type SlideOutline } from './outline.js';
import { print, printJson, withDeck, withProgress } from './terminal.js';

/** The forms that `text` prints. */
export const TEXT_FORMATS = ['plain', 'markdown', 'json'] as const;

function asPlain({ number, title, blocks, notes }: SlideOutline): string {
  const lines = blocks.flatMap((block) =>
    block.kind === 'table'
      ? block.rows.map((row) => row.map((cell) => cell.replace(/[\t\n]/g, ' ')).join('\t'))
      : block.paragraphs.map(({ text, depth }) => '  '.repeat(depth) + text),
  );
  return [`--- Slide ${number} ---`, title ?? [], lines, notes === undefined ? [] : `Notes: ${notes}`]
    .flat()
    .join('\n');
}

/** Text that Markdown shows as it is. */
function literal(text: string): string {
  return text
    .trim()
    .replace(/[\\`*_[\]<>|~&#]|^[-+=]/g, '\\$&')
    .replace(/^(\d+)([.)])/, '$1\\$2')
    .replaceAll('\n', '<br>');
}

function blockAsMarkdown(block: Block): string {
  if (block.kind === 'table') {
    const [header = [], ...body] = block.rows.map((row) => row.map(literal));
    return [header, header.map(() => '---'), ...body].map((row) => `| ${row.join(' | ')} |`).join('\n');
  }
  // A list item can be only one level deeper than the one before it.
  let level = -1;
  const lines = block.paragraphs.map(({ text, depth, bullet }) => {
    const separator = bullet && level >= 0 ? '\n' : '\n\n';
    level = bullet ? Math.min(depth, level + 1) : -1;
    return `${separator}${bullet ? `${'  '.repeat(level)}- ` : ''}${literal(text)}`;
  });
  return lines.join('').trimStart();
}

function asMarkdown({ number, title, blocks, notes }: SlideOutline): string {
  const heading = `## ${title === undefined ? `Slide ${number}` : literal(title)}`;
  return [heading, ...blocks.map(blockAsMarkdown), ...(notes === undefined ? [] : [`> ${literal(notes)}`])].join(
    '\n\n',
  );
}

/** Prints the text of a deck, with its tables and notes. */
export async function text(
  deck: string,
  options: { json?: boolean; format: (typeof TEXT_FORMATS)[number] },
): Promise<void> {
  const slides = await withDeck(deck, (pres) =>
    Array.from(withProgress('Slide', pres.slides.toArray()), ([slide]) => outlineOf(slide)),
  );
  if (options.json || options.format === 'json') printJson({ slides });
  else print(slides.map(options.format === 'markdown' ? asMarkdown : asPlain).join('\n\n'));
}
