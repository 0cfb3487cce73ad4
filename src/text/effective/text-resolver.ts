import * as a from '../../../generated/a.js';
import { themeContextOf, type ThemeContext } from '../../drawing/effective/index.js';
import type { XmlNode } from '../../xml/nodes.js';
import { leadingFormat } from '../content.js';
import { resolveFrame } from './frame.js';
import { resolveBullet, resolveParagraph } from './paragraph.js';
import { resolvePortion } from './portion.js';
import { propertiesAt, sourcesOf, type TextSetting, type TextSources } from './sources.js';
import type {
  EffectiveBulletFormat,
  EffectiveParagraphLayout,
  EffectivePortionFormat,
  EffectiveTextFrameFormat,
} from './types.js';

export type { TextSetting } from './sources.js';

type ParagraphProperties = a.CT_TextParagraphProperties | undefined;

const depthOf = (pPr: ParagraphProperties): number => Math.min(Math.max(pPr?.lvl ?? 0, 0), 8);

/** Works out how the text of one body is drawn. It finds the styles once, so make a new one after an edit. */
export class TextResolver {
  private readonly context: ThemeContext;
  private readonly sources: TextSources;
  private readonly levels: a.CT_TextParagraphProperties[][] = [];

  /** Without a body, only the standard's defaults apply. */
  constructor(
    private readonly body: a.CT_TextBody | undefined,
    setting: TextSetting = {},
  ) {
    this.context = setting.context ?? themeContextOf(setting.page ?? body ?? new a.CT_TextBody());
    this.sources = sourcesOf(body, setting);
  }

  /** How the text lies in its frame. */
  frame(): EffectiveTextFrameFormat {
    return resolveFrame(this.sources.frames, this.body?.ancestor(a.CT_TableCell));
  }

  /** How the lines of a paragraph with these properties are placed. */
  paragraph(pPr: ParagraphProperties): EffectiveParagraphLayout {
    return resolveParagraph(this.layers(pPr), depthOf(pPr));
  }

  /** The bullet of a paragraph. */
  bullet(paragraph: a.CT_TextParagraph | undefined, pPr = paragraph?.pPr): EffectiveBulletFormat {
    // A bullet follows the first text, but does not take the colour of its link.
    const text = resolvePortion(this.runLayers(paragraph && leadingFormat(paragraph), pPr), undefined, this.context);
    return resolveBullet(this.layers(pPr), text, this.context);
  }

  /** How a run with the properties `rPr` is drawn in a paragraph with the properties `pPr`. */
  portion(rPr: a.CT_TextCharacterProperties | undefined, pPr: ParagraphProperties): EffectivePortionFormat {
    return resolvePortion(this.runLayers(rPr, pPr), rPr?.hlinkClick, this.context);
  }

  private layers(pPr: ParagraphProperties): a.CT_TextParagraphProperties[] {
    const depth = depthOf(pPr);
    const inherited = (this.levels[depth] ??= propertiesAt(this.sources.styles, depth));
    return pPr ? [pPr, ...inherited] : inherited;
  }

  private runLayers(
    rPr: a.CT_TextCharacterProperties | undefined,
    pPr: ParagraphProperties,
  ): a.CT_TextCharacterProperties[] {
    return [rPr, ...this.layers(pPr).map((layer) => layer.defRPr)].filter((layer) => layer !== undefined);
  }
}

/** The resolver for the body that an element, which may be a draft, is in. */
export function resolverAround(element: XmlNode, setting?: TextSetting): TextResolver {
  return new TextResolver(element.ancestor(a.CT_TextBody), setting);
}
