import * as a from '../../generated/a.js';
import * as p from '../../generated/p.js';
import { checkBoolean } from '../core/checks.js';
import { checkWritable, facadeOf, retire } from '../core/context.js';
import { points } from '../core/units.js';
import type { XmlNode } from '../xml/nodes.js';
import type { ElementClass } from '../xml/typing.js';
import { copyOutOfStyle } from './color-elements.js';
import { effectsIn, sourceOfEffects } from './effective/effects.js';
import { hostEffects } from './effective/shape.js';
import type { EffectiveEffects } from './effective/types.js';
import { Blur, FillOverlay, Glow, InnerShadow, OuterShadow, PresetShadow, Reflection, SoftEdge } from './effects.js';
import type { EffectHost } from './elements.js';
import { Format } from './format.js';
import { imageIn, showImage } from './images/blip.js';

type Facade<T, F> = new (element: () => T) => F;

const SHADOW = { dist: 38_100, dir: 2_700_000, srgbClr: { val: '000000', alpha: [{ val: 40_000 }] } };
const REFLECTION: a.CT_ReflectionEffectInit = {
  blurRad: 6350,
  stA: 50_000,
  endA: 300,
  endPos: 55_000,
  dir: 5_400_000,
  sy: -100_000,
  algn: 'bl',
  rotWithShape: false,
};

function effectOf<T extends XmlNode, F extends object>(effect: T, facade: Facade<T, F>): F {
  return facadeOf(effect, facade, () => new facade(() => effect));
}

/** Copies inherited effects into a list, with what they took from their old place spelled out. */
function takeOver(effects: EffectiveEffects, list: a.CT_EffectList): void {
  const { elements = [], context = {} } = sourceOfEffects(effects) ?? {};
  for (const effect of elements) {
    const copy = list.append(copyOutOfStyle(effect, context));
    const images = effect.descendants(a.CT_Blip).map(imageIn);
    copy.descendants(a.CT_Blip).forEach((blip, index) => showImage(blip, images[index]));
  }
}

/**
 * Shadows, glow and the other effects. A list of effects replaces the inherited one as a whole, so the
 * first change copies in those that the theme or layout gave.
 */
export class EffectFormat extends Format<EffectHost> {
  /** @internal */
  constructor(
    host: () => EffectHost,
    private readonly effective: () => EffectiveEffects = () => hostEffects(host()),
  ) {
    super(host);
  }

  /** Whether no effect is stated here. Some may still be inherited. */
  get isNoEffects(): boolean {
    const { xml } = this;
    return !(xml?.effectLst ?? xml?.effectDag)?.childElements.length;
  }

  /** The blur, if it is switched on here. */
  get blurEffect(): Blur | undefined {
    return this.find(a.CT_BlurEffect, Blur);
  }

  /** The fill overlay, if it is switched on here. */
  get fillOverlayEffect(): FillOverlay | undefined {
    return this.find(a.CT_FillOverlayEffect, FillOverlay);
  }

  /** The glow, if it is switched on here. */
  get glowEffect(): Glow | undefined {
    return this.find(a.CT_GlowEffect, Glow);
  }

  /** The inner shadow, if it is switched on here. */
  get innerShadowEffect(): InnerShadow | undefined {
    return this.find(a.CT_InnerShadowEffect, InnerShadow);
  }

  /** The outer shadow, if it is switched on here. */
  get outerShadowEffect(): OuterShadow | undefined {
    return this.find(a.CT_OuterShadowEffect, OuterShadow);
  }

  /** The preset shadow, if it is switched on here. */
  get presetShadowEffect(): PresetShadow | undefined {
    return this.find(a.CT_PresetShadowEffect, PresetShadow);
  }

  /** The reflection, if it is switched on here. */
  get reflectionEffect(): Reflection | undefined {
    return this.find(a.CT_ReflectionEffect, Reflection);
  }

  /** The soft edge, if it is switched on here. */
  get softEdgeEffect(): SoftEdge | undefined {
    return this.find(a.CT_SoftEdgesEffect, SoftEdge);
  }

  /** Blurs the shape by `radius` points, and returns the blur. `grow` lets it reach beyond the shape's bounds. */
  setBlurEffect(radius: number, grow: boolean): Blur {
    const init = { rad: points.require('radius', radius, a.ST_PositiveCoordinate), grow: checkBoolean('grow', grow) };
    return Object.assign(this.enable(a.CT_BlurEffect, Blur, init), { radius, grow });
  }

  /** Switches the fill overlay on, unless it is, and returns it. */
  enableFillOverlayEffect(): FillOverlay {
    return this.enable(a.CT_FillOverlayEffect, FillOverlay, {
      blend: 'over',
      solidFill: { schemeClr: { val: 'accent2', alpha: [{ val: 50_000 }] } },
    });
  }

  /** Switches the glow on, unless it is, and returns it. */
  enableGlowEffect(): Glow {
    return this.enable(a.CT_GlowEffect, Glow, {
      rad: 101_600,
      schemeClr: { val: 'accent1', alpha: [{ val: 40_000 }] },
    });
  }

  /** Switches the inner shadow on, unless it is, and returns it. */
  enableInnerShadowEffect(): InnerShadow {
    return this.enable(a.CT_InnerShadowEffect, InnerShadow, { blurRad: 63_500, ...SHADOW, dir: 13_500_000 });
  }

  /** Switches the outer shadow on, unless it is, and returns it. */
  enableOuterShadowEffect(): OuterShadow {
    return this.enable(a.CT_OuterShadowEffect, OuterShadow, {
      blurRad: 50_800,
      ...SHADOW,
      algn: 'tl',
      rotWithShape: false,
    });
  }

  /** Switches the preset shadow on, unless it is, and returns it. */
  enablePresetShadowEffect(): PresetShadow {
    return this.enable(a.CT_PresetShadowEffect, PresetShadow, { prst: 'shdw6', ...SHADOW });
  }

  /** Switches the reflection on, unless it is, and returns it. */
  enableReflectionEffect(): Reflection {
    return this.enable(a.CT_ReflectionEffect, Reflection, REFLECTION);
  }

  /** Switches the soft edge on, unless it is, and returns it. */
  enableSoftEdgeEffect(): SoftEdge {
    return this.enable(a.CT_SoftEdgesEffect, SoftEdge, { rad: 63_500 });
  }

  /** Switches the blur off, even if it is inherited. */
  disableBlurEffect(): void {
    this.disable(a.CT_BlurEffect);
  }

  /** Switches the fill overlay off, even if it is inherited. */
  disableFillOverlayEffect(): void {
    this.disable(a.CT_FillOverlayEffect);
  }

  /** Switches the glow off, even if it is inherited. */
  disableGlowEffect(): void {
    this.disable(a.CT_GlowEffect);
  }

  /** Switches the inner shadow off, even if it is inherited. */
  disableInnerShadowEffect(): void {
    this.disable(a.CT_InnerShadowEffect);
  }

  /** Switches the outer shadow off, even if it is inherited. */
  disableOuterShadowEffect(): void {
    this.disable(a.CT_OuterShadowEffect);
  }

  /** Switches the preset shadow off, even if it is inherited. */
  disablePresetShadowEffect(): void {
    this.disable(a.CT_PresetShadowEffect);
  }

  /** Switches the reflection off, even if it is inherited. */
  disableReflectionEffect(): void {
    this.disable(a.CT_ReflectionEffect);
  }

  /** Switches the soft edge off, even if it is inherited. */
  disableSoftEdgeEffect(): void {
    this.disable(a.CT_SoftEdgesEffect);
  }

  /** The effects that are shown, with inheritance, the theme and colour transforms applied. */
  getEffective(): EffectiveEffects {
    return this.effective();
  }

  private find<T extends XmlNode, F extends object>(type: ElementClass<T>, facade: Facade<T, F>): F | undefined {
    const [effect] = effectsIn(this.xml, type);
    return effect && effectOf(effect, facade);
  }

  private enable<T extends XmlNode, Init, F extends object>(
    type: new (init: Init) => T,
    facade: Facade<T, F>,
    init: NoInfer<Init>,
  ): F {
    const container = this.ownContainer();
    return this.find(type, facade) ?? effectOf(container.append(new type(init)), facade);
  }

  private disable(type: ElementClass<XmlNode>): void {
    checkWritable(this.element());
    const isShown = sourceOfEffects(this.effective())?.elements.some((effect) => effect instanceof type);
    if (!isShown && effectsIn(this.xml, type).length === 0) return;
    const container = this.ownContainer();
    const host = this.element();
    effectsIn(host, type).forEach(retire);
    // An empty list stays where it holds off inherited effects, and on a background, as PowerPoint writes one.
    if (!this.isNoEffects || host instanceof p.CT_BackgroundProperties) return;
    container.detach();
    if (!this.effective().isNoEffects) host.getOrAdd('effectLst');
  }

  /** The list or graph of effects, made if need be. A graph is kept, since a list cannot say all that it does. */
  private ownContainer(): a.CT_EffectList | a.CT_EffectContainer {
    const host = this.element();
    checkWritable(host);
    const container = this.xml?.effectLst ?? this.xml?.effectDag;
    if (container) return container;
    const inherited = this.effective();
    const list = host.getOrAdd('effectLst').commit();
    takeOver(inherited, list);
    return list;
  }
}
