import * as x from '../../../generated/x.js';
import type { Part } from '../../opc/part.js';
import { XML_NAMESPACE } from '../../xml/names.js';
import { escapeXstring, unescapeXstring } from './cells.js';
import { addRelatedPart, WorkbookKinds } from './kinds.js';

/** The text of a shared or inline string, without its formatting. */
export function textOf(item: x.CT_Rst | undefined): string {
  return unescapeXstring((item?.t ?? '') + (item?.r ?? []).map((run) => run.t).join(''));
}

/** The table of texts that the cells of a workbook name by index. */
export class SharedStrings {
  private table: x.CT_Sst | undefined;
  private readonly items: x.CT_Rst[];
  private readonly indexes = new Map<string, number>();
  private readonly released = new Set<number>();

  constructor(private readonly workbook: Part) {
    this.table = workbook.relationships.partOfType(WorkbookKinds.sharedStrings.relationship)?.xmlAs(x.CT_Sst);
    this.items = [...(this.table?.si ?? [])];
    for (const [index, item] of this.items.entries()) if (item.r.length === 0) this.indexes.set(textOf(item), index);
  }

  /** The text at an index. */
  get(index: number): string {
    return textOf(this.items[index]);
  }

  /** The index of a text, for one more cell that uses it. */
  use(text: string): number {
    if (!this.table) addRelatedPart(this.workbook, WorkbookKinds.sharedStrings, (this.table = new x.CT_Sst()));
    let index = this.indexes.get(text);
    if (index === undefined) {
      const item = this.table.add('si', { t: escapeXstring(text) });
      if (/^\s|\s$|[\n\t]/.test(text)) item.childElements[0]?.setAttribute('xml:space', 'preserve', XML_NAMESPACE);
      this.indexes.set(text, (index = this.items.push(item) - 1));
    }
    this.recount(1);
    return index;
  }

  /** Notes that a cell no longer uses the text at an index. */
  release(index: number): void {
    this.released.add(index);
    this.recount(-1);
  }

  /** Empties the released texts that no cell uses, so that replaced data does not linger in the file. */
  purge(inUse: () => ReadonlySet<number>): void {
    const used = this.released.size > 0 ? inUse() : undefined;
    for (const index of this.released) {
      const item = this.items[index];
      if (!item || used?.has(index)) continue;
      this.indexes.delete(textOf(item));
      for (const child of item.childElements) child.detach();
      item.t = '';
    }
    this.released.clear();
  }

  private recount(change: number): void {
    const { table } = this;
    if (table?.count !== undefined) table.count = Math.max(0, table.count + change);
    if (table?.uniqueCount !== undefined) table.uniqueCount = this.items.length;
  }
}
