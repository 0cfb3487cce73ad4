import { EffectSubtype, EffectType, Presentation, ShapeType } from '../../src/index.js';
import { mp4 } from '../support/clips.js';
import { alteredDeck } from '../support/saved-deck.js';
import { NAMESPACES } from '../support/xml-document.js';

/** A new deck with some rectangles, whose ids count from 2. */
export function deckWithShapes(count = 3) {
  const pres = new Presentation();
  const [slide] = pres.slides;
  const shapes = Array.from({ length: count }, (_, at) =>
    slide.shapes.addAutoShape(ShapeType.RECTANGLE, at * 60, 50, 50, 50),
  );
  return { pres, slide, shapes, main: slide.timeline.mainSequence };
}

/** The same deck, opened with `markup` at the end of its slide. */
export async function openedWith(markup) {
  const change = (xml) => xml.replace('</p:sld>', `${markup}</p:sld>`);
  const pres = await Presentation.open(
    await alteredDeck(await deckWithShapes().pres.toBytes(), { 'ppt/slides/slide1.xml': change }),
  );
  const [slide] = pres.slides;
  return { pres, slide, shapes: slide.shapes.toArray(), main: slide.timeline.mainSequence };
}

/** Markup for readers that know PowerPoint 2010's extensions, and for others. */
export const alternate = (choice, fallback) =>
  `<mc:AlternateContent xmlns:mc="${NAMESPACES.mc}" xmlns:p14="${NAMESPACES.p14}"><mc:Choice Requires="p14">${choice}</mc:Choice><mc:Fallback>${fallback}</mc:Fallback></mc:AlternateContent>`;

/** A saved sequence in short: clicks parted by ` | `, each step as its start and the ids of its targets. */
export function outlineOf(xml, sequence = '(//p:cTn[@nodeType="mainSeq"])[1]') {
  const inside = (node, xpath) => node.find(xpath, NAMESPACES);
  const step = (node) => {
    const targets = inside(node, 'p:childTnLst/p:par').map((effect) => inside(effect, './/@spid')[0].value());
    return `${inside(node, 'p:stCondLst/p:cond/@delay')[0].value()}:${targets.join('+')}`;
  };
  const click = (node) =>
    (inside(node, 'p:stCondLst/p:cond[@evt="onBegin"]').length ? 'auto ' : '') +
    inside(node, 'p:childTnLst/p:par/p:cTn').map(step).join(' ');
  return xml.find(`${sequence}/p:childTnLst/p:par/p:cTn`).map(click).join(' | ');
}

/** Adds every type of effect in every subtype that it takes, and gives `[type, subtype]` for each. */
export function addEveryEffect(slide) {
  const shape = slide.shapes.addAutoShape(ShapeType.RECTANGLE, 50, 50, 100, 100);
  const clip = slide.shapes.addVideoFrame(200, 50, 160, 90, mp4());
  slide.timeline.mainSequence.clear();
  return Object.values(EffectType).flatMap((type) =>
    Object.values(EffectSubtype).flatMap((subtype) => {
      const options = type === 'pathUser' ? { path: [{ x: 96, y: 54 }] } : {};
      try {
        slide.timeline.mainSequence.addEffect(
          type.startsWith('media') ? clip : shape,
          type,
          subtype,
          undefined,
          options,
        );
        return [[type, subtype]];
      } catch (error) {
        if (subtype !== 'none' && /^subtype cannot be/.test(error.message)) return [];
        throw error;
      }
    }),
  );
}
