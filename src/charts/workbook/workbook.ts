import * as x from '../../../generated/x.js';
import { openEmbedded, saveEmbedded, type Respell } from '../../opc/embedded.js';
import { OpcPackage } from '../../opc/package.js';
import type { Part } from '../../opc/part.js';
import { encodeUtf8 } from '../../platform/bytes.js';
import { unescapeXstring } from './cells.js';
import { addRelatedPart, WorkbookKinds } from './kinds.js';
import { SharedStrings } from './shared-strings.js';
import { Sheet } from './sheet.js';
import { newStylesheet, Styles } from './styles.js';
import { tablesOf, type Formula } from './tables.js';

/** Columns are wide enough for a date. */
const newWorksheet = (): x.CT_Worksheet =>
  new x.CT_Worksheet({ dimension: { ref: 'A1' }, sheetFormatPr: { defaultColWidth: 16, defaultRowHeight: 15 } });

/** Previews of Excel 2007 wrote today's markup under other names, and Microsoft's own templates still hold it. */
const PREVIEW_NAMESPACE = /^http:\/\/schemas\.openxmlformats\.org\/spreadsheetml\/2006\/\d+\/main$/;

function renaming(from: string, to: string): Respell {
  return (content, name) => {
    const text = name.endsWith('.xml') ? new TextDecoder('utf-8', { ignoreBOM: true }).decode(content) : '';
    return text.includes(`="${from}"`) ? encodeUtf8(text.replace(`="${from}"`, `="${to}"`)) : content;
  };
}

function mainPartIn(part: Part, respell?: Respell): Part | undefined {
  const main = openEmbedded(part, respell)?.relationships.partOfType(WorkbookKinds.workbook.relationship);
  return main?.isXml ? main : undefined;
}

/** An open workbook. It is zipped again only when its bytes are needed. */
export class Workbook {
  readonly strings: SharedStrings;
  readonly styles: Styles;
  private readonly xml: x.CT_Workbook;
  private readonly sheets = new Map<Part, Sheet>();
  private allFormulas: Formula[] | undefined;

  private constructor(
    private readonly main: Part,
    private readonly respell?: Respell,
  ) {
    this.xml = main.xmlAs(x.CT_Workbook);
    this.strings = new SharedStrings(main);
    this.styles = new Styles(main);
  }

  /** A workbook with one empty sheet. */
  static create(): Workbook {
    const embedded = new OpcPackage();
    const { workbook, worksheet, styles } = WorkbookKinds;
    const sheet = embedded.createPart(worksheet, newWorksheet());
    const main = embedded.createPart(workbook, new Uint8Array());
    const { id } = main.relationships.add(worksheet.relationship, sheet);
    const sheets = { sheet: [{ name: 'Sheet1', sheetId: 1, id }] };
    main.xml = new x.CT_Workbook({ bookViews: { workbookView: [{}] }, sheets });
    embedded.relationships.add(workbook.relationship, main);
    addRelatedPart(main, styles, newStylesheet());
    return new Workbook(main);
  }

  /** The workbook in a part, or `undefined` for a format that cannot be edited, such as .xls and .xlsb. */
  static open(part: Part): Workbook | undefined {
    if (part.editor instanceof Workbook) return part.editor;
    const main = mainPartIn(part);
    if (main?.xml instanceof x.CT_Workbook) return new Workbook(main);
    const [own, standard] = [main?.xml.nodeName.namespace ?? '', x.schemaNamespace.uri];
    const preview = PREVIEW_NAMESPACE.test(own) ? mainPartIn(part, renaming(own, standard)) : undefined;
    return preview && new Workbook(preview, renaming(standard, own));
  }

  /** Whether dates count from 1904. */
  get is1904(): boolean {
    return this.xml.workbookPr?.date1904 ?? false;
  }

  /** The formulas of all cells, tables and names. */
  get formulas(): readonly Formula[] {
    return (this.allFormulas ??= [
      ...this.worksheets().flatMap((sheet) => [
        ...[...sheet.entries()].flatMap(([, cell]) => cell.f ?? []),
        ...tablesOf(sheet).flatMap(({ xml }) => xml.descendants(x.CT_TableFormula)),
      ]),
      ...(this.xml.definedNames?.definedName ?? []),
    ]);
  }

  /** The worksheet of a name, in any case. */
  sheet(name: string): Sheet | undefined {
    return this.worksheetOf(this.entry(name));
  }

  /** The name of a sheet on which nothing is in the way: an empty first one, or one that is yet to be added. */
  blankSheetName(): string {
    const [first] = this.xml.sheets.sheet;
    if (first && this.worksheetOf(first)?.entries().next().done) return unescapeXstring(first.name);
    let number = 1;
    while (this.entry(`Sheet${number}`)) number++;
    return `Sheet${number}`;
  }

  /** Adds a sheet after the others. */
  addSheet(name: string): Sheet {
    const { worksheet } = WorkbookKinds;
    const part = this.main.package.createPart(worksheet, newWorksheet());
    const { id } = this.main.relationships.add(worksheet.relationship, part);
    const sheetId = Math.max(0, ...this.xml.sheets.sheet.map((sheet) => sheet.sheetId)) + 1;
    this.xml.sheets.add('sheet', { name, sheetId, id });
    return this.sheetIn(part);
  }

  /** Notes that cells have changed, so that Excel computes any formulas afresh. */
  cellsChanged(hasLostFormulas: boolean): void {
    const { relationships } = this.main;
    if (hasLostFormulas) {
      this.allFormulas = undefined;
      // Excel repairs a chain that lists a cell with no formula, and rebuilds a missing one.
      for (const chain of relationships.ofType(WorkbookKinds.calcChain.relationship)) relationships.remove(chain);
    }
    const hasFormulas = this.formulas.some((formula) => formula instanceof x.CT_CellFormula);
    if (hasFormulas) this.xml.draft('calcPr').fullCalcOnLoad = true;
  }

  /** The workbook as a file. */
  toBytes(): Uint8Array {
    for (const sheet of this.sheets.values()) sheet.updateDimension();
    this.strings.purge(() => {
      const cells = this.worksheets().flatMap((sheet) => [...sheet.entries()]);
      return new Set(cells.flatMap(([, { t, v }]) => (t === 's' ? Number(v) : [])));
    });
    return saveEmbedded(this.main.package, this.respell);
  }

  private entry(name: string): x.CT_Sheet | undefined {
    return this.xml.sheets.sheet.find((sheet) => unescapeXstring(sheet.name).toLowerCase() === name.toLowerCase());
  }

  private worksheets(): Sheet[] {
    return this.xml.sheets.sheet.flatMap((entry) => this.worksheetOf(entry) ?? []);
  }

  private worksheetOf(entry: x.CT_Sheet | undefined): Sheet | undefined {
    const link = this.main.relationships.get(entry?.id);
    const part = link?.type === WorkbookKinds.worksheet.relationship ? link.part : undefined;
    return part && this.sheetIn(part);
  }

  private sheetIn(part: Part): Sheet {
    const sheet = this.sheets.get(part) ?? new Sheet(part, this.strings);
    this.sheets.set(part, sheet);
    return sheet;
  }
}
