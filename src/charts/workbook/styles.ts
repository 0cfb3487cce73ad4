import * as x from '../../../generated/x.js';
import type { Part } from '../../opc/part.js';
import { escapeXstring } from './cells.js';
import { addRelatedPart, WorkbookKinds } from './kinds.js';

/** Lower ids are those of built-in formats. */
const FIRST_CUSTOM_FORMAT = 164;
const PLAIN: x.CT_XfInit = { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 };

/** The least that Excel expects of a style sheet. */
export function newStylesheet(): x.CT_Stylesheet {
  return new x.CT_Stylesheet({
    fonts: { count: 1, font: [{ sz: [{ val: 11 }], name: [{ val: 'Calibri' }] }] },
    fills: { count: 2, fill: [{ patternFill: { patternType: 'none' } }, { patternFill: { patternType: 'gray125' } }] },
    borders: { count: 1, border: [{ left: {}, right: {}, top: {}, bottom: {}, diagonal: {} }] },
    cellStyleXfs: { count: 1, xf: [PLAIN] },
    cellXfs: { count: 1, xf: [{ ...PLAIN, xfId: 0 }] },
    cellStyles: { count: 1, cellStyle: [{ name: 'Normal', xfId: 0, builtinId: 0 }] },
  });
}

/** The cell styles of a workbook. Styles are only ever added. */
export class Styles {
  private sheet: x.CT_Stylesheet | undefined;
  private readonly derived = new Map<string, number>();

  constructor(private readonly workbook: Part) {
    this.sheet = workbook.relationships.partOfType(WorkbookKinds.styles.relationship)?.xmlAs(x.CT_Stylesheet);
  }

  /** The index of a style that is like `base`, but has this number format. */
  withNumberFormat(base: number, formatCode: string): number {
    const key = `${base} ${formatCode}`;
    const style = this.derived.get(key) ?? this.derive(base, escapeXstring(formatCode));
    this.derived.set(key, style);
    return style;
  }

  private derive(base: number, formatCode: string): number {
    if (!this.sheet) addRelatedPart(this.workbook, WorkbookKinds.styles, (this.sheet = newStylesheet()));
    const numFmtId = formatCode === 'General' ? 0 : formatIdIn(this.sheet, formatCode);
    const styles = this.sheet.getOrAdd('cellXfs', { xf: [PLAIN] });
    const model = styles.xf[base];
    if (model && (model.numFmtId ?? 0) === numFmtId) return base;
    const style = styles.add('xf', model ?? PLAIN);
    style.numFmtId = numFmtId;
    style.applyNumberFormat = true;
    return (styles.count = styles.xf.length) - 1;
  }
}

function formatIdIn(sheet: x.CT_Stylesheet, formatCode: string): number {
  const formats = sheet.getOrAdd('numFmts');
  const known = formats.numFmt.find((format) => format.formatCode === formatCode);
  if (known) return known.numFmtId;
  const numFmtId = Math.max(FIRST_CUSTOM_FORMAT - 1, ...formats.numFmt.map((format) => format.numFmtId)) + 1;
  formats.add('numFmt', { numFmtId, formatCode });
  formats.count = formats.numFmt.length;
  return numFmtId;
}
