import type * as a from '../../generated/a.js';
import type * as p from '../../generated/p.js';
import { checkEnum, checkInteger } from '../core/checks.js';
import { checkWritable } from '../core/context.js';
import { copyElement } from '../core/copy-parts.js';
import { basePartsOf, slideElementOf, themeOf } from '../core/inheritance.js';
import { ColorFormat } from '../drawing/color-format.js';
import { EffectFormat } from '../drawing/effect-format.js';
import { backgroundOf, type EffectiveBackground } from '../drawing/effective/index.js';
import { FillFormat } from '../drawing/fill-format.js';
import type { BaseSlide } from './base-slide.js';
import { BackgroundType } from './enums.js';

/** `bgRef/@idx` counts the theme's background styles from above this. */
const STYLE_OFFSET = 1000;
const PAPER = { schemeClr: { val: 'bg1' } } as const;

/** The background of a slide, layout or master. Writing to a fill or a style switches its type. */
export class Background {
  private fill: FillFormat | undefined;
  private effects: EffectFormat | undefined;
  private color: ColorFormat | undefined;

  /** @internal */
  constructor(private readonly page: BaseSlide) {}

  /** The generated element; `undefined` while the background is inherited. */
  get xml(): p.CT_Background | undefined {
    return this.page.xml.cSld.bg;
  }

  /** Whether it is a style of the theme or a fill of its own; `undefined` if it is inherited. */
  get type(): BackgroundType | undefined {
    if (this.xml?.bgPr) return BackgroundType.OWN_BACKGROUND;
    return this.xml?.bgRef ? BackgroundType.THEMED : undefined;
  }
  set type(type: BackgroundType | undefined) {
    const { cSld } = this.page.xml;
    checkWritable(cSld);
    if (checkEnum('type', type, BackgroundType) === this.type) return;
    if (type === undefined) cSld.bg = undefined;
    else if (type === BackgroundType.THEMED) this.styleIndex = 1;
    else {
      const inherited = this.shown()?.bgPr;
      this.element().bgPr = inherited ? copyElement(inherited, this.page.part) : this.startingProperties();
    }
  }

  /** The fill of its own. */
  get fillFormat(): FillFormat {
    return (this.fill ??= new FillFormat(() => this.element().draft('bgPr', { effectLst: {} })));
  }

  /** The effects on the fill of its own. */
  get effectFormat(): EffectFormat {
    return (this.effects ??= new EffectFormat(
      () => this.xml?.bgPr ?? this.element().draft('bgPr', this.startingProperties()),
    ));
  }

  /** The colour in which the theme's style is drawn. */
  get styleColor(): ColorFormat {
    return (this.color ??= new ColorFormat(() => this.element().draft('bgRef', { idx: STYLE_OFFSET + 1 })));
  }

  /** Which of the theme's background styles it shows, from 1; 0 is no fill. `undefined` unless it is themed. */
  get styleIndex(): number | undefined {
    const index = this.xml?.bgRef?.idx;
    return index === undefined ? undefined : index % STYLE_OFFSET;
  }
  set styleIndex(index: number | undefined) {
    if (index === undefined) {
      if (this.type === BackgroundType.THEMED) this.type = undefined;
      return;
    }
    const styles = themeOf(this.page.part)?.themeElements.fmtScheme.bgFillStyleLst.childElements.length ?? 1;
    const idx = checkInteger('styleIndex', index, 0, styles) && STYLE_OFFSET + index;
    this.element().draft('bgRef', { idx, ...PAPER }).idx = idx;
  }

  /** The fill and effects that are shown, resolved through the layout, the master and the theme. */
  getEffective(): EffectiveBackground {
    return backgroundOf(this.page.part);
  }

  private element(): p.CT_Background {
    return this.page.xml.cSld.draft('bg');
  }

  /** Its own element, or the one that it inherits. */
  private shown(): p.CT_Background | undefined {
    const { part } = this.page;
    return [part, ...basePartsOf(part)].map((it) => slideElementOf(it)?.cSld.bg).find(Boolean);
  }

  /** A fill of its own that is as near to what is shown as one can be that needs no picture. */
  private startingProperties(): p.CT_BackgroundPropertiesInit {
    const { bgPr, bgRef } = this.shown() ?? {};
    const fill = bgPr?.solidFill ?? bgPr?.gradFill ?? bgPr?.pattFill ?? bgPr?.noFill;
    if (fill) return { children: [fill] };
    const color = bgRef?.childElements ?? [];
    const solidFill: a.CT_SolidColorFillPropertiesInit = color.length > 0 ? { children: color } : PAPER;
    return { solidFill };
  }
}
