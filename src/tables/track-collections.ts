import * as a from '../../generated/a.js';
import { Collection } from '../core/collection.js';
import { facadeOf } from '../core/context.js';
import { invalidOperation, invalidValue } from '../errors.js';
import { ChildIndex } from '../xml/child-index.js';
import type { XmlNode } from '../xml/nodes.js';
import type { Track } from './axis.js';
import { gridAround } from './grid.js';
import { storedSize } from './new-table.js';
import { Column, Row } from './rows-and-columns.js';
import { COLUMNS, insertTrack, removeTrack, ROWS, type Direction } from './tracks.js';

/** The rows or the columns of a table. A merged cell grows or shrinks as they are added or removed through it. */
export abstract class TrackCollection<Item extends Row | Column, Holder extends XmlNode> extends Collection<Item> {
  private readonly index = new ChildIndex((child) => this.itemOf(child));

  /** @internal */
  constructor(
    /** The generated `a:tbl` or `a:tblGrid`. */
    readonly xml: Holder,
    private readonly direction: Direction<Track>,
  ) {
    super();
  }

  /** Adds an empty one at the end, formatted like the last, and by default of its size. `size` is in points. */
  add(size?: number): Item {
    return this.insert(this.length, size);
  }

  /** Inserts an empty one, formatted like the one before it (at 0, after it), and by default of its size in points. */
  insert(index: number, size?: number): Item {
    const next = this.itemAfterInsertion(index);
    const model = index > 0 ? this.get(index - 1) : next;
    if (!model) throw invalidOperation(`The table is damaged: it has no ${this.direction.noun}.`);
    return this.copy(index, model, { size: size === undefined ? undefined : storedSize('size', size) });
  }

  /** Adds a copy of one of this table's at the end, with its text, format and merged cells. */
  addClone(original: Item): Item {
    return this.insertClone(this.length, original);
  }

  /** Inserts a copy of one of this table's, with its text, format and merged cells. */
  insertClone(index: number, original: Item): Item {
    this.itemAfterInsertion(index);
    return this.copy(index, this.checkOwn(original));
  }

  /** Removes the one at `index`. The last that is left cannot be removed. */
  removeAt(index: number): void {
    this.remove(this.get(index));
  }

  /** Removes one. The last that is left cannot be removed. */
  remove(item: Item): void {
    const { xml } = this.checkOwn(item);
    removeTrack(gridAround(xml), this.direction, xml);
  }

  /** @internal */
  protected items(): readonly Item[] {
    return this.index.of(this.xml);
  }

  /** The facade of a child, if it is one of the items. @internal */
  protected abstract itemOf(child: XmlNode): Item | undefined;

  private checkOwn(item: Item): Item {
    const { noun } = this.direction;
    const isOwn = (item instanceof Row || item instanceof Column) && item.xml.parentNode === this.xml;
    if (!isOwn) throw invalidValue(noun, item, `a ${noun} of this table`);
    return item;
  }

  private copy(index: number, { xml }: Item, blank?: { size: number | undefined }): Item {
    insertTrack(gridAround(xml), this.direction, index, xml, blank);
    return this.get(index);
  }
}

/** The rows of a table, from the top. */
export class RowCollection extends TrackCollection<Row, a.CT_Table> {
  /** @internal */
  constructor(table: a.CT_Table) {
    super(table, ROWS);
  }

  /** @internal */
  protected itemOf(child: XmlNode): Row | undefined {
    return child instanceof a.CT_TableRow ? facadeOf(child, Row, () => new Row(child)) : undefined;
  }
}

/** The columns of a table. */
export class ColumnCollection extends TrackCollection<Column, a.CT_TableGrid> {
  /** @internal */
  constructor(grid: a.CT_TableGrid) {
    super(grid, COLUMNS);
  }

  /** @internal */
  protected itemOf(child: XmlNode): Column | undefined {
    return child instanceof a.CT_TableCol ? facadeOf(child, Column, () => new Column(child)) : undefined;
  }
}
