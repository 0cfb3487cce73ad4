import { PointF, Presentation } from '../../src/index.js';
import { deckWithRectangle } from '../support/decks.js';
import { alteredDeck } from '../support/saved-deck.js';
import { NAMESPACES } from '../support/xml-document.js';

export const TIME = new Date('2024-03-05T06:07:08.090Z');
export const REVIEWER = '{00000000-0000-0000-0000-00000000000A}';
export const EDITOR = '{00000000-0000-0000-0000-00000000000B}';

const MODERN = 'http://schemas.microsoft.com/office/2018/10/relationships';
const DECLARATIONS = `xmlns:p188="${NAMESPACES.p188}" xmlns:a="${NAMESPACES.a}" xmlns:pc="${NAMESPACES.pc}"
  xmlns:ac="http://schemas.microsoft.com/office/drawing/2013/main/command"`;

/** A deck with a question at (58, 66) by a reviewer, an editor's answer to it, and the editor's remark at (10, 20). */
export function legacyDeck() {
  const { pres } = deckWithRectangle();
  const reviewer = pres.commentAuthors.addAuthor('Reviewer', 'RV');
  const editor = pres.commentAuthors.addAuthor('Editor', 'ED');
  reviewer.comments.addComment('Question', pres.slides[0], new PointF(58, 66), TIME).reply(editor, 'Answer', TIME);
  editor.comments.addComment('Remark', pres.slides[0], new PointF(10, 20), TIME);
  return pres;
}

/** The same comments as current PowerPoint writes them, added to `pres`. The question is anchored to the rectangle. */
export async function modernDeck(pres = deckWithRectangle().pres) {
  const author = (id, name, initials) =>
    `<p188:author id="${id}" name="${name}" initials="${initials}" userId="${initials}@example.com" providerId="AD"/>`;
  const head = (number, authorId) =>
    `id="{00000000-0000-0000-0000-00000000000${number}}" authorId="${authorId}" created="2024-03-05T06:07:08.090"`;
  const body = (text) =>
    `<p188:txBody><a:bodyPr/><a:lstStyle/><a:p><a:r><a:rPr b="1"/><a:t>${text}</a:t></a:r></a:p></p188:txBody>`;
  const slide = '<pc:docMk/><pc:sldMk cId="77" sldId="256"/>';
  const append = (end, markup) => (text) => text.replace(end, `${markup}${end}`);
  const link = (type, target) =>
    append('</Relationships>', `<Relationship Id="rId90" Type="${MODERN}/${type}" Target="${target}"/>`);
  const override = (name, type) =>
    `<Override PartName="${name}" ContentType="application/vnd.ms-powerpoint.${type}+xml"/>`;
  const bytes = await alteredDeck(await pres.toBytes(), {
    'ppt/authors.xml': `<p188:authorLst ${DECLARATIONS}>${author(REVIEWER, 'Reviewer', 'RV')}${author(EDITOR, 'Editor', 'ED')}</p188:authorLst>`,
    'ppt/comments/modernComment_100_4D.xml': `<p188:cmLst ${DECLARATIONS}>
      <p188:cm ${head(1, REVIEWER)} status="resolved" assignedTo="${EDITOR}">
        <ac:deMkLst>${slide}<ac:spMk id="${pres.slides[0].shapes[0].id}"/></ac:deMkLst><p188:pos x="101600" y="203200"/>
        <p188:replyLst><p188:reply ${head(2, EDITOR)}>${body('Answer')}</p188:reply></p188:replyLst>${body('Question')}
      </p188:cm>
      <p188:cm ${head(3, EDITOR)}><pc:sldMkLst>${slide}</pc:sldMkLst><p188:pos x="127000" y="254000"/>${body('Remark')}</p188:cm>
    </p188:cmLst>`,
    'ppt/slides/slide1.xml': append(
      '</p:sld>',
      `<p:extLst><p:ext uri="{6950BFC3-D8DA-4A85-94F7-54DA5524770B}"><p188:commentRel xmlns:p188="${NAMESPACES.p188}" xmlns:r="${NAMESPACES.r}" r:id="rId90"/></p:ext></p:extLst>`,
    ),
    'ppt/slides/_rels/slide1.xml.rels': link('comments', '../comments/modernComment_100_4D.xml'),
    'ppt/_rels/presentation.xml.rels': link('authors', 'authors.xml'),
    '[Content_Types].xml': append(
      '</Types>',
      override('/ppt/authors.xml', 'authors') + override('/ppt/comments/modernComment_100_4D.xml', 'comments'),
    ),
  });
  return Presentation.open(bytes);
}

/** The comments of a slide, as `author: text @x,y < parent`. */
export function outlineOf(slide) {
  return slide
    .getSlideComments()
    .map(({ author, text, position: { x, y }, parentComment: parent }) =>
      [`${author.initials}: ${text} @${x},${y}`, parent?.text ?? []].flat().join(' < '),
    );
}

export const OUTLINE = ['RV: Question @58,66', 'ED: Answer @58,66 < Question', 'ED: Remark @10,20'];

/** The comments part of a saved slide. */
export function commentsIn(deck, index = 0) {
  return deck.part(deck.related(deck.slideNames[index], 'comments')[0]);
}
