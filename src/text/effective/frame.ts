import type * as a from '../../../generated/a.js';
import { degrees, percent, points } from '../../core/units.js';
import { readAutofitType, readWarp, readWrap } from '../format-values.js';
import { nearest } from './sources.js';
import type { EffectiveTextFrameFormat } from './types.js';

const SIDE_MARGIN = 91_440;
const TOP_MARGIN = 45_720;

/** Merges body properties, nearest first. In a cell, the cell's properties take the place of most. */
export function resolveFrame(
  frames: readonly a.CT_TextBodyProperties[],
  cell: a.CT_TableCell | undefined,
): EffectiveTextFrameFormat {
  const get = <Key extends keyof a.CT_TextBodyProperties>(key: Key): a.CT_TextBodyProperties[Key] | undefined =>
    nearest(frames, (frame) => frame[key]);
  const tcPr = cell?.tcPr;
  return Object.freeze({
    marginLeft: points.read((cell ? tcPr?.marL : get('lIns')) ?? SIDE_MARGIN),
    marginRight: points.read((cell ? tcPr?.marR : get('rIns')) ?? SIDE_MARGIN),
    marginTop: points.read((cell ? tcPr?.marT : get('tIns')) ?? TOP_MARGIN),
    marginBottom: points.read((cell ? tcPr?.marB : get('bIns')) ?? TOP_MARGIN),
    anchoringType: (cell ? tcPr?.anchor : get('anchor')) ?? 't',
    centerText: (cell ? tcPr?.anchorCtr : get('anchorCtr')) ?? false,
    textVerticalType: (cell ? tcPr?.vert : get('vert')) ?? 'horz',
    wrapText: nearest(frames, readWrap) ?? true,
    autofitType: nearest(frames, readAutofitType) ?? 'none',
    // How far a layout's prompt was shrunk says nothing about the text of a slide.
    fontScale: percent.read(frames[0]?.normAutofit?.fontScale) ?? 100,
    lineSpacingReduction: percent.read(frames[0]?.normAutofit?.lnSpcReduction) ?? 0,
    columnCount: get('numCol') ?? 1,
    columnSpacing: points.read(get('spcCol') ?? 0),
    rotationAngle: degrees.read(get('rot') ?? 0),
    upright: get('upright') ?? false,
    verticalOverflow: get('vertOverflow') ?? 'overflow',
    columnsRightToLeft: get('rtlCol') ?? false,
    keepsOuterSpacing: get('spcFirstLastPara') ?? false,
    transform: nearest(frames, readWarp) ?? 'textNoShape',
    keepTextFlat: frames.find((frame) => frame.flatTx ?? frame.sp3d)?.flatTx !== undefined,
  });
}
