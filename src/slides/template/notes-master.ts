import * as p from '../../../generated/p.js';
import {
  COLOR_MAP,
  newShapeTree,
  outlinePrompt,
  plainTextStyle,
  THEME_BACKGROUND,
  type Box,
} from './building-blocks.js';
import { marginPlan, type Size } from './margins.js';

/** Where the notes go on a page: its lower half, within margins. */
export function notesBox({ width, height }: Size): Box {
  return [width * 0.1, height * 0.49, width * 0.8, height * 0.43];
}

/** The picture of the slide, as large as the upper half of the page allows. */
function slideBox(page: Size, slide: Size): Box {
  const scale = Math.min((page.width * 0.8) / slide.width, (page.height * 0.37) / slide.height);
  const [width, height] = [slide.width * scale, slide.height * scale];
  return [(page.width - width) / 2, page.height * 0.46 - height, width, height];
}

/** A notes master: the slide above the notes, and a header or footer in each corner. */
export function newNotesMaster(page: Size, slide: Size): p.CT_NotesMaster {
  const spTree = newShapeTree([
    marginPlan('hdr', page),
    marginPlan('dt', page, 1),
    {
      name: 'Slide Image',
      ph: { type: 'sldImg', idx: 2 },
      box: slideBox(page, slide),
      paragraphs: [{}],
      ln: { w: 9525, solidFill: { schemeClr: { val: 'tx1' } } },
    },
    { name: 'Notes', ph: { type: 'body', sz: 'quarter', idx: 3 }, box: notesBox(page), paragraphs: outlinePrompt() },
    marginPlan('ftr', page, 4),
    marginPlan('sldNum', page, 5),
  ]);
  return new p.CT_NotesMaster({
    cSld: { bg: THEME_BACKGROUND, spTree },
    clrMap: COLOR_MAP,
    notesStyle: plainTextStyle(12),
  });
}
