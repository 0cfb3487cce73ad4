import * as a from '../../generated/a.js';
import { Collection } from '../core/collection.js';
import { checkWritable, existing, facadeOf, retire } from '../core/context.js';
import { fraction } from '../core/units.js';
import { ChildIndex } from '../xml/child-index.js';
import { CONTENT_CHANGED } from '../xml/tree.js';
import { toColor, type ColorInput } from './color.js';
import { rgbElement } from './color-elements.js';
import { ColorFormat } from './color-format.js';
import { Format } from './format.js';

/** The stops that only make a new gradient visible. */
const starters = new WeakSet<a.CT_GradientStopList>();
/** The schema demands two stops, so a lone one is saved twice. These are the copies, which are not listed. */
const twins = new WeakSet<a.CT_GradientStop>();

/** The stops of a new gradient: from the theme's first accent to a light shade of it. */
export function starterStops(): a.CT_GradientStopList {
  const list = new a.CT_GradientStopList({
    gs: [
      { pos: 0, schemeClr: { val: 'accent1' } },
      { pos: 100_000, schemeClr: { val: 'accent1', lumMod: [{ val: 20_000 }], lumOff: [{ val: 80_000 }] } },
    ],
  });
  starters.add(list);
  return list;
}

const isUntouchedStarter = (list: a.CT_GradientStopList): boolean =>
  starters.has(list) && (list.treeNode.flags & CONTENT_CHANGED) === 0;

/** Keeps a list valid after an edit: a lone stop has an up-to-date twin, and an empty list goes. */
function settle(list: a.CT_GradientStopList | undefined): void {
  if (!list) return;
  for (const stop of list.gs) if (twins.has(stop)) stop.detach();
  const [first, second] = list.gs;
  if (!first) list.detach();
  else if (!second) twins.add(list.append(first.clone()));
}

/** A stop whose gradient has given way to another fill is retired, so that a write to it throws and is not lost. */
function current(stop: a.CT_GradientStop): a.CT_GradientStop {
  const fill = stop.ancestor(a.CT_GradientFillProperties);
  if (fill && !fill.parentNode) retire(fill);
  return stop;
}

/** A colour at a place in a gradient. */
export class GradientStop extends Format<a.CT_GradientStop> {
  /** @internal */
  constructor(stop: a.CT_GradientStop) {
    super(
      () => current(stop),
      () => settle(stop.ancestor(a.CT_GradientStopList)),
    );
  }

  /** The place, from 0 (the start) to 1 (the end). */
  get position(): number {
    return fraction.read(this.element().pos);
  }
  set position(position: number) {
    this.set('pos', fraction.require('position', position, a.ST_PositiveFixedPercentage));
  }

  /** The colour there. */
  get color(): ColorFormat {
    return new ColorFormat(this.element, undefined, this.afterWrite);
  }
}

const stopOf = (stop: a.CT_GradientStop): GradientStop => facadeOf(stop, GradientStop, () => new GradientStop(stop));

/** The stops of a gradient. A new gradient has two so that it shows; unless edited, they give way to the first one added. */
export class GradientStopCollection extends Collection<GradientStop> {
  private readonly index = new ChildIndex((child) =>
    child instanceof a.CT_GradientStop && !twins.has(child) ? stopOf(child) : undefined,
  );

  /** @internal */
  constructor(
    private readonly gradient: () => a.CT_GradientFillProperties,
    private readonly afterWrite?: () => void,
  ) {
    super();
  }

  /** The generated element; `undefined` while there are no stops. */
  get xml(): a.CT_GradientStopList | undefined {
    return existing(this.gradient())?.gsLst;
  }

  /** Adds a stop at a position from 0 to 1. Stops need not be added in the order of their positions. */
  add(position: number, color: ColorInput): GradientStop {
    return this.insert(this.length, position, color);
  }

  /** Adds a stop at an index of the list. */
  insert(index: number, position: number, color: ColorInput): GradientStop {
    const next = this.itemAfterInsertion(index)?.xml;
    const stop = new a.CT_GradientStop({
      pos: fraction.require('position', position, a.ST_PositiveFixedPercentage),
      srgbClr: rgbElement(toColor('color', color)),
    });
    const fill = this.gradient();
    const list = fill.gsLst;
    if (list && !isUntouchedStarter(list)) list.insertBefore(stop, next);
    else {
      fill.gsLst = { gs: [stop, stop.clone()] };
      for (const twin of fill.gsLst?.gs.slice(1) ?? []) twins.add(twin);
      if (list) retire(list);
    }
    settle(fill.gsLst);
    this.afterWrite?.();
    return stopOf(stop);
  }

  /** Removes the stop at an index. */
  removeAt(index: number): void {
    const stop = this.get(index).xml;
    if (stop) retire(stop);
    settle(this.xml);
  }

  /** Removes all the stops. */
  clear(): void {
    checkWritable(this.gradient());
    if (this.xml) retire(this.xml);
  }

  /** @internal */
  protected items(): readonly GradientStop[] {
    return this.index.of(this.xml);
  }
}
