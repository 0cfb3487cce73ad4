import { escapeMarkup, tag } from './markup.js';

/** The page has no script and fetches nothing, and tells the browser so. */
const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";
const STYLE = [
  'body{margin:0;padding:16px;background:#52565c}',
  'section{max-width:1280px;margin:0 auto 16px;box-shadow:0 1px 6px #0008}',
  'section>svg{display:block;width:100%;height:auto}',
  '@media print{body{padding:0;background:none}section{margin:0;box-shadow:none;break-after:page}}',
].join('');

/** A web page with the SVG of some slides, by their positions in the deck. */
export function htmlPage(title: string, slides: ReadonlyMap<number, string>): string {
  const head = [
    tag('meta', { charset: 'utf-8' }),
    tag('meta', { 'http-equiv': 'Content-Security-Policy', content: POLICY }),
    tag('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    tag('title', {}, escapeMarkup(title).trim() || 'Presentation'),
    tag('style', {}, STYLE),
  ];
  const sections = Array.from(slides, ([index, svg]) =>
    tag('section', { id: `slide-${index + 1}`, 'aria-label': `Slide ${index + 1}` }, svg),
  );
  return `<!DOCTYPE html>\n${tag('html', {}, tag('head', {}, head.join('')) + tag('body', {}, `\n${sections.join('\n')}\n`))}\n`;
}
