import * as c from '../../../generated/c.js';
import { LABEL_CONTENTS, labelShows } from '../../charts/data-labels.js';
import { flag, isPieKind } from '../../charts/model/elements.js';
import { readNumberFormat } from '../../charts/settings.js';
import { RawNode } from '../../xml/nodes.js';
import type { Point, SceneNode, Size } from '../scene/scene.js';
import type { Plot, Series } from './model.js';
import { angleOf, beside, centered, movedBy, OUTWARD, turned } from './placing.js';
import type { ChartStyle } from './style.js';
import { boxed } from './title.js';

/** The centre of a point's label of a size at a position; `undefined` if the point is not drawn. */
export type LabelPlacer = (index: number, size: Size, position: c.ST_DLblPos | undefined) => Point | undefined;

/** Places labels around points that have a radius. */
export function aroundPoints(
  points: readonly (Point | undefined)[],
  radius: (index: number) => number,
  usual: c.ST_DLblPos,
): LabelPlacer {
  return (index, size, position = usual) => {
    const point = points[index];
    const isSide = position === 'l' || position === 'r' || position === 't' || position === 'b';
    return point && isSide ? beside(size, point, OUTWARD[position], radius(index)) : point;
  };
}

/** The labels of a series. */
export function drawLabels(
  plot: Plot,
  series: Series,
  place: LabelPlacer,
  chart: Size,
  style: ChartStyle,
): SceneNode[] {
  const all = series.xml.findChild(c.CT_DLbls) ?? plot.xml.findChild(c.CT_DLbls);
  if (!all) return [];
  const own = new Map(all.dLbl.map((label) => [label.idx.val, label]));
  const total = series.values.reduce<number>((sum, value) => sum + Math.abs(value ?? 0), 0) || 1;
  const isPie = isPieKind(plot.traits.kind);
  return series.values.flatMap((value, index) => {
    const label = own.get(index);
    const settings = label ?? all;
    const shows = (content: (typeof LABEL_CONTENTS)[number]): boolean =>
      labelShows(label?.[content] || label?.delete ? label : all, content);
    const rich = flag(label?.delete) ? undefined : label?.tx?.rich;
    if (value === null || !(rich ?? LABEL_CONTENTS.some(shows))) return [];
    const pattern = readNumberFormat(settings.numFmt ?? all.numFmt);
    const showsShare = isPie && shows('showPercent');
    const x = plot.categoryText(series, index);
    const y = style.formatted(value, showsShare && pattern?.includes('%') ? series.format : (pattern ?? series.format));
    const share = style.formatted(Math.abs(value) / total, pattern?.includes('%') ? pattern : '0%');
    const size = style.formatted(series.sizes[index] ?? 0);
    const pieces = [
      shows('showSerName') && series.name,
      shows('showCatName') && x,
      shows('showVal') && y,
      showsShare && share,
      shows('showBubbleSize') && series.sizes.length > 0 && size,
    ].filter((piece) => piece !== false);
    const separator = settings.separator ?? all.separator ?? (showsShare && !shows('showVal') ? '\n' : ', ');
    const fields = new Map(
      Object.entries({
        SERIESNAME: series.name,
        CATEGORYNAME: x,
        XVALUE: x,
        VALUE: y,
        YVALUE: y,
        PERCENTAGE: share,
        BUBBLESIZE: size,
      }),
    );
    const fieldText = (type: string): string | undefined =>
      type === 'CELLRANGE' ? rangeText(series, index) : fields.get(type);
    const runs = rich
      ? style.runs(rich, [all.txPr], fieldText)
      : [{ ...style.font(label?.txPr, all.txPr), text: pieces.join(separator) }];
    if (runs.every(({ text }) => text === '')) return [];
    const text = style.canvas.label(runs, { maxWidth: Math.max(chart.width / 5, 6 * (runs[0]?.size ?? 0)) });
    const block = turned(
      boxed(text, style.look([label?.spPr, all.spPr]), style),
      angleOf(rich ?? label?.txPr ?? all.txPr) ?? 0,
    );
    const center = place(index, block, (settings.dLblPos ?? all.dLblPos)?.val);
    return center ? centered(block, movedBy(label?.layout, block, center, chart)) : [];
  });
}

/** The text that a label takes from a range of cells, whose cache is in an extension of the series. */
function rangeText({ xml }: Series, index: number): string {
  return xml.extLst?.descendants(RawNode).find((node) => node.getAttribute('idx') === String(index))?.textContent ?? '';
}
