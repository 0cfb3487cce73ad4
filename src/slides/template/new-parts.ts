import * as a from '../../../generated/a.js';
import * as p from '../../../generated/p.js';
import { PartKinds } from '../../core/part-kinds.js';
import { EMU_PER_POINT } from '../../core/units.js';
import { OpcPackage, type PartKind } from '../../opc/package.js';
import type { Part } from '../../opc/part.js';
import type { XmlNode } from '../../xml/nodes.js';
import { FIRST_MASTER_ID, FIRST_SLIDE_ID } from '../ids.js';
import { newShapeTree, plainTextStyle } from './building-blocks.js';
import { newLayouts } from './layouts.js';
import { newMaster } from './master.js';
import { newTheme } from './theme.js';

/** The size of the slides of a new deck, in points. */
export const NEW_SLIDE_SIZE = { width: 960, height: 540 } as const;
/** Medium Style 2, Accent 1: the style that PowerPoint gives new tables. */
export const DEFAULT_TABLE_STYLE = '{5C22544A-7EE6-4342-B048-85BDC9FD1C3A}';

/** A slide with no shapes. */
export function newSlideElement(): p.CT_Slide {
  return new p.CT_Slide({ cSld: { spTree: newShapeTree() }, clrMapOvr: { masterClrMapping: {} } });
}

/** Adds a part that `parent` relates to. */
export function addBelow(parent: Part, kind: PartKind, xml: XmlNode): { part: Part; rId: string } {
  const part = parent.package.createPart(kind, xml);
  return { part, rId: parent.relationships.add(kind.relationship, part).id };
}

/** The package of a new deck: one master, eleven layouts and one blank slide. */
export function newDeck(): OpcPackage {
  const deck = new OpcPackage();
  const presentation = new p.CT_Presentation({
    saveSubsetFonts: true,
    sldSz: { cx: NEW_SLIDE_SIZE.width * EMU_PER_POINT, cy: NEW_SLIDE_SIZE.height * EMU_PER_POINT },
    notesSz: { cx: 540 * EMU_PER_POINT, cy: 720 * EMU_PER_POINT },
    defaultTextStyle: plainTextStyle(18),
  });
  const main = deck.createPart(PartKinds.presentation, presentation);
  deck.relationships.add(PartKinds.presentation.relationship, main);

  const masterXml = newMaster();
  const master = addBelow(main, PartKinds.slideMaster, masterXml);
  presentation.sldMasterIdLst = { sldMasterId: [{ id: FIRST_MASTER_ID, rId: master.rId }] };
  const slide = addBelow(main, PartKinds.slide, newSlideElement());
  presentation.sldIdLst = { sldId: [{ id: FIRST_SLIDE_ID, rId: slide.rId }] };
  newLayouts().forEach((layoutXml, index) => {
    const { part, rId } = addBelow(master.part, PartKinds.slideLayout, layoutXml);
    masterXml.getOrAdd('sldLayoutIdLst').add('sldLayoutId', { id: FIRST_MASTER_ID + 1 + index, rId });
    part.relationships.add(PartKinds.slideMaster.relationship, master.part);
    if (layoutXml.type === 'blank') slide.part.relationships.add(PartKinds.slideLayout.relationship, part);
  });

  main.relationships.add(PartKinds.theme.relationship, addBelow(master.part, PartKinds.theme, newTheme()).part);
  addBelow(main, PartKinds.presProps, new p.CT_PresentationProperties());
  addBelow(main, PartKinds.viewProps, new p.CT_ViewProperties());
  addBelow(main, PartKinds.tableStyles, new a.CT_TableStyleList({ def: DEFAULT_TABLE_STYLE }));
  return deck;
}
