import { Presentation } from '../../src/index.js';
import { alteredDeck } from '../support/saved-deck.js';

export const SLIDE = 'ppt/slides/slide1.xml';
export const MASTER = 'ppt/slideMasters/slideMaster1.xml';
export const THEME = 'ppt/theme/theme1.xml';

let lastId = 1000;
let blank;

/** The markup of a shape. */
export function sp(properties, { style = '', placeholder = '', attributes = '' } = {}) {
  const names = `<p:nvSpPr><p:cNvPr id="${++lastId}" name=""/><p:cNvSpPr/><p:nvPr>${placeholder}</p:nvPr></p:nvSpPr>`;
  return `<p:sp ${attributes}>${names}<p:spPr>${properties}</p:spPr>${style}</p:sp>`;
}

/** The markup of a group. */
export function grpSp(properties, ...shapes) {
  const names = `<p:nvGrpSpPr><p:cNvPr id="${++lastId}" name=""/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr>`;
  return `<p:grpSp>${names}<p:grpSpPr>${properties}</p:grpSpPr>${shapes.join('')}</p:grpSp>`;
}

/** The markup of a shape style whose references all have the colour `accent2`. */
export function style({ ln = 0, fill = 0, effect = 0 }) {
  const references = Object.entries({ ln, fill, effect, font: 'minor' }).map(
    ([name, index]) => `<a:${name}Ref idx="${index}"><a:schemeClr val="accent2"/></a:${name}Ref>`,
  );
  return `<p:style>${references.join('')}</p:style>`;
}

export const solidFill = (hex) => `<a:solidFill><a:srgbClr val="${hex}"/></a:solidFill>`;
export const schemeFill = (name) => `<a:solidFill><a:schemeClr val="${name}"/></a:solidFill>`;

/** A change to a part that adds shapes to its tree. */
export const adding =
  (...shapes) =>
  (text) =>
    text.replace('</p:spTree>', `${shapes.join('')}$&`);

/** Opens a new deck after some changes to its markup. */
export async function openAltered(changes) {
  blank ??= await new Presentation().toBytes();
  return Presentation.open(await alteredDeck(blank, changes));
}
