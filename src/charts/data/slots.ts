import type { SeriesElement } from '../model/elements.js';
import { boxAround } from '../workbook/cells.js';
import type { Workbook } from '../workbook/workbook.js';
import { referenceOf, ROLES, sourceOf, statedLength, type DataSource, type Role } from './cache.js';
import { parseReference, sheetNameOf, Strip, type Reference } from './strip.js';

/** Where one list of a series is kept now. */
export interface Slot {
  readonly source: DataSource;
  /** `undefined` for a literal. */
  readonly formula: string | undefined;
  /** `undefined` for a literal, and for a formula that cannot be followed. */
  readonly strip: Strip | undefined;
}

/** The slots of a series. */
export type Slots = Partial<Record<Role, Slot>>;

/** Whether cells run down; `undefined` where that does not show, as for one cell. */
function directionOf(reference: Reference | undefined): boolean | undefined {
  const box = boxAround(reference?.boxes ?? []);
  if (!box || (box.top === box.bottom) === (box.left === box.right)) return undefined;
  return box.left === box.right;
}

/** With one value only, the name beside it or the category above it shows that the series runs across. */
function seriesRunsDown({ name, domain, values }: Partial<Record<Role, Reference>>): boolean {
  const [first, label, category] = [values, name, domain].map((reference) => reference?.boxes[0]);
  return directionOf(values) ?? !(first && (label ? label.top === first.top : category?.left === first.left));
}

/** A chart leaves hidden rows and columns out of its cache, and so the strip does too. */
function visiblePart(strip: Strip, source: DataSource, workbook: Workbook | undefined): Strip {
  const count = statedLength(source);
  const sheet = count && count < strip.length ? workbook?.sheet(sheetNameOf(strip.prefix)) : undefined;
  const visible = sheet && strip.positions().filter((position) => !sheet.isHidden(position, strip.runsDown));
  return visible && visible.length === count ? strip.at(visible) : strip;
}

/** The cells that a formula names, if they are on a sheet of the workbook, or if there is no workbook to tell. */
export function follow(formula: string | undefined, workbook: Workbook | undefined): Reference | undefined {
  const reference = formula === undefined ? undefined : parseReference(formula);
  return reference && (!workbook || workbook.sheet(sheetNameOf(reference.prefix))) ? reference : undefined;
}

/** Finds where a series keeps its lists. */
export function slotsOf(series: SeriesElement, workbook: Workbook | undefined): Slots {
  const references: Partial<Record<Role, Reference>> = {};
  for (const role of ROLES) references[role] = follow(referenceOf(sourceOf(series, role))?.f, workbook);
  const runsDown = seriesRunsDown(references);
  const slots: Slots = {};
  for (const role of ROLES) {
    const [source, reference] = [sourceOf(series, role), references[role]];
    if (!source) continue;
    const hasLevels = 'multiLvlStrRef' in source && source.multiLvlStrRef !== undefined;
    const whole = reference && Strip.of(reference, hasLevels ? runsDown : (directionOf(reference) ?? runsDown));
    const isUsable = whole && (whole.depth === 1 || role === 'domain');
    slots[role] = {
      source,
      formula: referenceOf(source)?.f,
      strip: isUsable ? visiblePart(whole, source, workbook) : undefined,
    };
  }
  return slots;
}

/** The strips of some series. */
export function stripsIn(series: readonly Slots[]): Strip[] {
  return series.flatMap((slots) => ROLES.flatMap((role) => slots[role]?.strip ?? []));
}
