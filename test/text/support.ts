import { Presentation } from '../../src/index.js';
import { deckWithRectangle } from '../support/decks.js';
import { alteredDeck } from '../support/saved-deck.js';
import { NAMESPACES } from '../support/xml-document.js';

export const SLIDE = 'ppt/slides/slide1.xml';

const blankBytes = new Presentation().toBytes();

/** A new deck with one rectangle that holds `text`. */
export function deckWithText(text) {
  const { pres, shape } = deckWithRectangle();
  shape.textFrame.text = text;
  return { pres, shape, frame: shape.textFrame };
}

export const run = (text, attributes = '', children = '') =>
  `<a:r><a:rPr ${attributes}>${children}</a:rPr><a:t>${text}</a:t></a:r>`;
export const paragraph = (...content) => `<a:p>${content.join('')}</a:p>`;
export const field = (text) =>
  `<a:fld id="{11111111-2222-4333-8444-555555555555}" type="slidenum"><a:t>${text}</a:t></a:fld>`;
export const alternate = (choice, fallback) =>
  `<mc:AlternateContent xmlns:mc="${NAMESPACES.mc}"><mc:Choice xmlns:a14="${NAMESPACES.a14}" Requires="a14">${choice}</mc:Choice><mc:Fallback>${fallback}</mc:Fallback></mc:AlternateContent>`;

/** The markup of a shape. Without `content` it has no text body. */
export function shapeXml(content, { id = 2, ph = '', link = '', style = '', bodyPr = '<a:bodyPr/>', list = '' } = {}) {
  const body = content === undefined ? '' : `<p:txBody>${bodyPr}<a:lstStyle>${list}</a:lstStyle>${content}</p:txBody>`;
  return `<p:sp><p:nvSpPr><p:cNvPr id="${id}" name="Text ${id}">${link}</p:cNvPr><p:cNvSpPr/><p:nvPr>${ph}</p:nvPr></p:nvSpPr><p:spPr/>${style}${body}</p:sp>`;
}

/** An opened deck whose slide has the given shapes, as another producer might have written them. */
export async function openedWith(shapes, changes = {}) {
  const declarations = `<p:sp xmlns:a="${NAMESPACES.a}" xmlns:r="${NAMESPACES.r}">`;
  const addShapes = (xml) =>
    xml.replace('</p:spTree>', () => `${shapes.replaceAll('<p:sp>', declarations)}</p:spTree>`);
  const pres = await Presentation.open(await alteredDeck(await blankBytes, { [SLIDE]: addShapes, ...changes }));
  const shape = pres.slides[0].shapes[0];
  return { pres, shape, frame: shape.textFrame };
}

/** Each paragraph of a saved slide as a list of its pieces: `'\v'` for a break, and `*text` for a bold run. */
export function piecesOf(slide) {
  return slide.find('//a:p').map((element) =>
    element.find('a:r | a:br | a:fld', NAMESPACES).map((piece) => {
      const mark = piece.get('a:rPr[@b="1"]', NAMESPACES) ? '*' : '';
      return piece.name() === 'br' ? '\v' : mark + piece.text();
    }),
  );
}
