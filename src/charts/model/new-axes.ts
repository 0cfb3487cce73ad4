import * as c from '../../../generated/c.js';
import { retire } from '../../core/context.js';
import { axesOf, is3DKind, isXyKind, NO, YES, type AxisElement } from './elements.js';
import { CLEAR, rule } from './look.js';
import type { TypeTraits } from './type-table.js';

/** The members that every kind of axis has. */
type AxisInit = Omit<c.CT_SerAxInit, 'tickLblSkip' | 'tickMarkSkip'>;
/** What the horizontal axis of a column chart can be. */
export type DomainKind = 'categories' | 'dates' | 'values';

const FIRST_AXIS_ID = 500_000_001;

function newDomainAxis(kind: DomainKind, init: AxisInit): AxisElement {
  if (kind === 'values') return new c.CT_ValAx({ ...init, crossBetween: { val: 'midCat' } });
  const shared = { ...init, lblOffset: { val: 100 } };
  if (kind === 'dates') return new c.CT_DateAx({ ...shared, auto: YES });
  return new c.CT_CatAx({ ...shared, auto: NO, lblAlgn: { val: 'ctr' }, noMultiLvlLbl: NO });
}

function hasSeriesAxis({ kind, grouping }: TypeTraits): boolean {
  return kind.startsWith('surface') || (is3DKind(kind) && grouping === 'standard');
}

/** Adds the axes that a type needs, and returns them as `axesOfGroup` would. */
export function addAxes(plotArea: c.CT_PlotArea, traits: TypeTraits, isSecondary: boolean): AxisElement[] {
  const { kind, direction, grouping } = traits;
  const taken = new Set(axesOf(plotArea).map(({ axId }) => axId.val));
  let id = FIRST_AXIS_ID;
  while ([id, id + 1, id + 2].some((it) => taken.has(it))) id++;
  const common = (own: number, crossed: number, position: c.ST_AxPos): AxisInit => ({
    axId: { val: own },
    scaling: { orientation: { val: 'minMax' } },
    delete: NO,
    axPos: { val: position },
    numFmt: { formatCode: 'General', sourceLinked: true },
    majorTickMark: { val: 'none' },
    minorTickMark: { val: 'none' },
    tickLblPos: { val: 'nextTo' },
    spPr: rule(isXyKind(kind) ? 25 : 15).spPr,
    crossAx: { val: crossed },
    crosses: { val: 'autoZero' },
  });
  const isHorizontal = direction === 'bar';
  const categories = plotArea.dateAx.length > 0 ? 'dates' : 'categories';
  const domain = newDomainAxis(isXyKind(kind) ? 'values' : categories, {
    ...common(id, id + 1, isHorizontal ? 'l' : 'b'),
    delete: { val: isSecondary },
    majorGridlines: isXyKind(kind) && !isSecondary ? rule(15) : undefined,
  });
  const [near, far] = isHorizontal ? (['b', 't'] as const) : (['l', 'r'] as const);
  const values = new c.CT_ValAx({
    ...common(id + 1, id, isSecondary ? far : near),
    ...(grouping === 'percentStacked' && { numFmt: { formatCode: '0%', sourceLinked: false } }),
    ...(!isXyKind(kind) && { spPr: CLEAR }),
    ...(kind === 'surfaceChart' && { tickLblPos: { val: 'none' } }),
    majorGridlines: isSecondary ? undefined : rule(15),
    crosses: { val: isSecondary && kind !== 'radarChart' ? 'max' : 'autoZero' },
    crossBetween: { val: isXyKind(kind) || /area|surface/.test(kind) ? 'midCat' : 'between' },
  });
  const depth = hasSeriesAxis(traits) ? [new c.CT_SerAx(common(id + 2, id + 1, 'b'))] : [];
  return [domain, values, ...depth].map((axis) => plotArea.append(axis));
}

/** Puts an axis of another kind in the place of `axis`, with the same formatting. Its scale does not carry over. */
export function convertAxis(axis: AxisElement, kind: DomainKind): void {
  const { axId, axPos, majorGridlines, minorGridlines, title, majorTickMark, minorTickMark, tickLblPos } = axis;
  const { spPr, txPr, crossAx, crosses, crossesAt } = axis;
  const replacement = newDomainAxis(kind, {
    ...{ axId, axPos, majorGridlines, minorGridlines, title, majorTickMark, minorTickMark, tickLblPos },
    ...{ spPr, txPr, crossAx, crosses, crossesAt, delete: axis.delete },
    scaling: { orientation: axis.scaling.orientation },
    numFmt: { formatCode: 'General', sourceLinked: true },
  });
  axis.parentNode?.insertBefore(replacement, axis);
  retire(axis);
}
