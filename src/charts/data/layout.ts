import { boxAround, cellKey, overlap, sameValue, type CellValue } from '../workbook/cells.js';
import { lengthOf, readVector, ROLES, withDates, type Role, type Vector } from './cache.js';
import { stripsIn, type Slot, type Slots } from './slots.js';
import { Strip } from './strip.js';

// Which cells each list of a chart gets. Lists stay where they are if they can; otherwise all are laid out afresh.

/** The new content of some lists of a series. */
export type Changes = Partial<Record<Role, Vector>>;

/** A series that the chart is to have: where its lists are now, and what changes. */
export interface Entry {
  readonly slots: Slots;
  readonly changes: Changes;
}

/** Where a list is to be kept. */
export interface Home {
  readonly formula: string | undefined;
  readonly strip: Strip | undefined;
  /** What to write there; `undefined` if the list stays as it is. */
  readonly vector: Vector | undefined;
  /** The strip whose cells lend their style to new ones. */
  readonly model?: Strip | undefined;
  /** Whether the cells are another series' to write. */
  readonly isBorrowed?: boolean;
}

/** The homes of the lists of a series. */
export type Homes = Partial<Record<Role, Home>>;

const homeIn = (strip: Strip | undefined, vector: Vector, model?: Strip): Home => ({
  formula: strip?.formula,
  strip,
  vector,
  model,
});

/** Whether two lists have the same items. */
function sameVector(a: Vector | undefined, b: Vector | undefined): boolean {
  if (a === b) return true;
  if (!a || !b || a.lanes.length !== b.lanes.length || lengthOf(a) !== lengthOf(b)) return false;
  return a.lanes.every((lane, level) =>
    lane.every((value, index) => sameValue(value, b.lanes[level]?.[index] ?? null)),
  );
}

function presentVector(slot: Slot | undefined, role: Role, is1904: boolean): Vector | undefined {
  const vector = readVector(slot?.source);
  return vector && role === 'domain' ? withDates(vector, is1904) : vector;
}

/** The home of a list that has one already; `undefined` if that cannot hold it. */
function keptHome({ formula, strip }: Slot, role: Role, vector: Vector, hasWorkbook: boolean): Home | undefined {
  const depth = vector.lanes.length;
  if (!strip) {
    if (formula !== undefined && !hasWorkbook) return { formula, strip, vector };
    return role === 'name' || (formula === undefined && depth === 1) ? homeIn(undefined, vector) : undefined;
  }
  if (depth > strip.depth) return undefined;
  const cells = role === 'name' ? strip.at([strip.position(strip.length - 1)]) : strip.resized(lengthOf(vector));
  const home = homeIn(cells.inLane(strip.lane + strip.depth - depth, depth), vector, strip);
  return home.formula === strip.formula ? { ...home, formula } : home;
}

/** Whether two lists want different values in one cell. */
function hasConflict(entries: readonly Entry[], homes: readonly Homes[], is1904: boolean): boolean {
  const lists = homes.flatMap((series, index) =>
    ROLES.flatMap((role) => {
      const { strip, vector, formula } = series[role] ?? {};
      const box = boxAround(strip?.boxes ?? []);
      return strip && box
        ? { strip, box, formula, sheet: strip.sheetKey, vector, role, slot: entries[index]?.slots[role] }
        : [];
    }),
  );
  const changed = lists.filter(({ vector }) => vector);
  const claimed = new Map<string, CellValue>();
  return lists.some((list) => {
    // Series that have the same categories in the same cells need no comparing.
    const isShared = (list.vector ? lists : changed).some(
      (other) =>
        other.sheet === list.sheet &&
        overlap(other.box, list.box) &&
        (other.vector !== list.vector || other.formula !== list.formula),
    );
    const vector = isShared ? (list.vector ?? presentVector(list.slot, list.role, is1904)) : undefined;
    return vector?.lanes.some((lane, level) =>
      lane.some((value, index) => {
        const key = `${cellKey(list.strip.cell(index, level))} ${list.sheet}`;
        const other = claimed.get(key);
        claimed.set(key, value);
        return other !== undefined && String(other?.valueOf() ?? '') !== String(value?.valueOf() ?? '');
      }),
    );
  });
}

/** Homes in which every list stays where it is, and new ones take the next lanes. `undefined` if there are none. */
export function layOutInPlace(entries: readonly Entry[], hasWorkbook: boolean, is1904: boolean): Homes[] | undefined {
  const last = entries.findLast(({ slots }) => slots.values)?.slots;
  if (!last) return undefined;
  const anchor = last.values?.strip;
  const isBeside = (strip: Strip): boolean => strip.sheetKey === anchor?.sheetKey && strip.runsDown === anchor.runsDown;
  const neighbours = stripsIn(entries.map(({ slots }) => slots)).filter(isBeside);
  let nextLane = Math.max(0, ...neighbours.map(({ lane, depth }) => lane + depth));
  const domains: [Vector | undefined, Home][] = [];

  const newHome = (role: Role, vector: Vector, own: Homes, isNew: boolean): Home | undefined => {
    if (role === 'name') {
      const [heading, values] = [last.name?.strip, own.values?.strip];
      const isHeaded = isNew && heading && isBeside(heading) && heading.lane === anchor?.lane;
      return homeIn(isHeaded ? values?.at([heading.position(heading.length - 1)]) : undefined, vector, heading);
    }
    const twin = role === 'domain' ? domains.findLast(([other]) => sameVector(other, vector)) : undefined;
    if (twin) return { ...twin[1], vector: { ...vector, format: twin[0]?.format }, isBorrowed: true };
    if (vector.lanes.length > 1 || (role === 'domain' && anchor && !isNew)) return undefined;
    if (!anchor) return hasWorkbook && last.values?.formula !== undefined ? undefined : homeIn(undefined, vector);
    return homeIn(anchor.resized(lengthOf(vector)).inLane(nextLane++), vector, last[role]?.strip);
  };

  const homes: Homes[] = [];
  const addsDomain = entries.some(({ slots, changes }) => changes.domain && !slots.domain);
  for (const { slots, changes } of entries) {
    const own: Homes = {};
    // A new name goes above its values, so it comes last.
    for (const role of ['domain', 'values', 'sizes', 'name'] as const) {
      const [slot, vector] = [slots[role], changes[role]];
      if (!vector) own[role] = slot && { formula: slot.formula, strip: slot.strip, vector };
      else own[role] = slot ? keptHome(slot, role, vector, hasWorkbook) : newHome(role, vector, own, !slots.values);
      if (vector && !own[role]) return undefined;
    }
    if (own.domain && addsDomain) {
      const present = presentVector(slots.domain, 'domain', is1904);
      const vector = own.domain.vector ?? present;
      domains.push([vector && { ...vector, format: vector.format ?? present?.format }, own.domain]);
    }
    homes.push(own);
  }
  return hasWorkbook && hasConflict(entries, homes, is1904) ? undefined : homes;
}

/** Homes in the usual table, from the first cell of `corner`: a heading, then each series beside its categories. */
export function layOutAfresh(entries: readonly Entry[], corner: Strip, is1904: boolean): Homes[] {
  const heading = corner.position(0);
  let nextLane = corner.lane;
  const place = (vector: Vector): Home => {
    const strip = corner
      .at([heading + 1])
      .resized(lengthOf(vector))
      .inLane(nextLane, Math.max(vector.lanes.length, 1));
    nextLane += strip.depth;
    return homeIn(strip, vector);
  };
  const domains: Home[] = [];
  return entries.map(({ slots, changes }) => {
    const [name, domain, values, sizes] = ROLES.map((role) => {
      const present = changes[role]?.format === undefined ? presentVector(slots[role], role, is1904) : undefined;
      const vector = changes[role] ?? present;
      // The cells are new, so they need the format even where it has not changed.
      return vector && { ...vector, format: vector.isText ? undefined : (vector.format ?? present?.format) };
    });
    const homes: Homes = {};
    if (domain)
      domains.push((homes.domain = domains.find(({ vector }) => sameVector(vector, domain)) ?? place(domain)));
    if (values) homes.values = place(values);
    if (sizes) homes.sizes = place(sizes);
    const text = name?.lanes
      .flat()
      .filter((piece) => piece !== null)
      .join(' ');
    if (text !== undefined) homes.name = homeIn(homes.values?.strip?.at([heading]), { lanes: [[text]], isText: true });
    return homes;
  });
}

/** The first cell of the area that a chart's data covers now, if all of that data can be found. */
export function cornerOf(series: readonly Slots[]): Strip | undefined {
  const anchor = series.findLast(({ values }) => values?.strip)?.values?.strip;
  const isLost = series.some((slots) => ROLES.some((role) => slots[role]?.formula !== undefined && !slots[role].strip));
  const box = boxAround(stripsIn(series).flatMap((strip) => (strip.sheetKey === anchor?.sheetKey ? strip.boxes : [])));
  return anchor && box && !isLost ? Strip.of({ prefix: anchor.prefix, boxes: [box] }, anchor.runsDown) : undefined;
}
