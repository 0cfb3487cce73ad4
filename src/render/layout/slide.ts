import * as a from '../../../generated/a.js';
import * as a14 from '../../../generated/a14.js';
import * as p from '../../../generated/p.js';
import { deckOf } from '../../core/context.js';
import { basePartsOf, slideElementOf } from '../../core/inheritance.js';
import { groupAround, isShapeElement, listedShape, nonVisualOf, type ShapeElement } from '../../core/shape-elements.js';
import { PartKinds } from '../../core/part-kinds.js';
import { points } from '../../core/units.js';
import {
  backgroundOf,
  resolvePictureFill,
  shapeEffects,
  shapeFill,
  shapeLine,
  type EffectiveFill,
} from '../../drawing/effective/index.js';
import { evaluateGeometry } from '../../drawing/geometry/evaluate.js';
import type { Part } from '../../opc/part.js';
import type { ShapeFrame } from '../../shapes/frame.js';
import { geometrySourceOf } from '../../shapes/geometry-source.js';
import { frameOnSlide } from '../../shapes/spaces.js';
import { textOfBody } from '../../text/content.js';
import { AlternateContent, type XmlNode } from '../../xml/nodes.js';
import { attempt } from '../attempt.js';
import { once } from '../../core/cache.js';
import { weightOf } from '../scene/bounds.js';
import { multiply, scaling } from '../scene/matrix.js';
import { boxOf, rectangle } from '../scene/paths.js';
import type { Box, Scene, SceneNode, Size } from '../scene/scene.js';
import { gray, neutralBox } from './basics.js';
import type { Canvas } from './canvas.js';
import { withEffects } from './effects.js';
import { drawFigure, drawText, extentOf, placementOf } from './figure.js';
import { drawGraphicFrame } from './graphic-frame.js';
import { linkTarget } from './links.js';
import { TextBody } from './text-body.js';

/** Gives the canvas of a slide, whose warnings name a shape. */
export type CanvasFor = (part: Part, shapeName?: string) => Canvas;

type FigureElement = p.CT_Shape | p.CT_Picture | p.CT_Connector;

/** Effects and metafiles multiply what a small file draws, so a slide has a budget. */
const MOST_WEIGHT = 3_000_000;
/** Each group with effects inside another holds one more layer of pixels in memory. */
const DEEPEST_EFFECTS = 3;
/** The schema's limits, and its default. */
const [SMALLEST_SIDE, LARGEST_SIDE, DEFAULT_SIZE] = [72, 4032, { cx: 9_144_000, cy: 6_858_000 }];

/** The size of a slide or notes page. */
export function pageSizeOf(part: Part): Size {
  const { sldSz, notesSz } = deckOf(part).presentation.xml;
  const isNotes = part.xml instanceof p.CT_NotesSlide || part.xml instanceof p.CT_NotesMaster;
  const { cx, cy } = (isNotes ? notesSz : sldSz) ?? DEFAULT_SIZE;
  const side = (length: number): number => Math.min(Math.max(points.read(length) || 0, SMALLEST_SIDE), LARGEST_SIDE);
  return { width: side(cx), height: side(cy) };
}

function hasEquation(shape: ShapeElement): boolean {
  return shape instanceof p.CT_Shape && shape.descendants(a14.CT_TextMath).length > 0;
}

function hasText(shape: p.CT_Shape): boolean {
  return shape.txBody !== undefined && (/[^\n]/.test(textOfBody(shape.txBody)) || hasEquation(shape));
}

function hasDepth({ scene3d, sp3d }: a.CT_ShapeProperties): boolean {
  const isTilted = scene3d && (scene3d.camera.rot ?? scene3d.camera.prst !== 'orthographicFront');
  return Boolean(isTilted || sp3d?.bevelT || sp3d?.extrusionH);
}

class SlideLayouter {
  private readonly page: Box;
  private weight = 0;
  private effectDepth = 0;
  /** The slide that a notes page shows. */
  private readonly notedSlide = once(() => {
    const slide = this.part.relationships.partOfType(PartKinds.slide.relationship);
    return this.part.xml instanceof p.CT_NotesSlide && slide?.xml instanceof p.CT_Slide
      ? layOutSlide(slide, this.canvasFor)
      : undefined;
  });

  constructor(
    private readonly part: Part,
    private readonly canvasFor: CanvasFor,
  ) {
    this.page = boxOf(pageSizeOf(part));
  }

  scene(): Scene {
    const { part, page } = this;
    const canvas = this.canvasFor(this.part);
    const background = canvas.paint(backgroundOf(part, canvas.theme).fillFormat, page);
    const nodes: SceneNode[] = [{ kind: 'path', path: rectangle(page), fill: background }];
    if (background?.kind !== 'solid' || background.color.a < 1)
      nodes.unshift({ kind: 'path', path: rectangle(page), fill: { kind: 'solid', color: gray(255) } });
    const layers = [part, ...basePartsOf(part)].flatMap((layer) => slideElementOf(layer) ?? []);
    const hiding = layers.findIndex((root) => 'showMasterSp' in root && root.showMasterSp === false);
    const shown = hiding < 0 ? layers : layers.slice(0, hiding + 1);
    const shapes = shown.toReversed().flatMap(({ cSld }) => {
      const isOwn = cSld === layers[0]?.cSld;
      const controls = cSld.controls?.descendants(p.CT_Picture) ?? [];
      return [...cSld.spTree.childElements, ...controls].flatMap((child) => this.child(child, isOwn));
    });
    return { width: page.width, height: page.height, nodes: [...nodes, ...shapes] };
  }

  /** `isOwn` is false on a layout or master behind the slide, whose placeholders are only templates. */
  private child(child: XmlNode, isOwn: boolean): SceneNode[] {
    const shape = listedShape(child);
    const fallback =
      child instanceof AlternateContent ? child.branches.at(-1)?.childElements.find(isShapeElement) : undefined;
    // Equations, ink, newer charts and 3D models come with a picture for readers that cannot draw them.
    const hasPreview =
      fallback instanceof p.CT_Picture
        ? !(shape instanceof p.CT_Picture)
        : shape && fallback instanceof p.CT_Shape && hasEquation(shape) && fallback.spPr.blipFill;
    const chosen = hasPreview ? fallback : (shape ?? fallback);
    if (!chosen && child.nodeName.localName === 'contentPart')
      this.canvasFor(this.part).warn('Ink has no preview.', 'NOT_DRAWN');
    if (!chosen) return [];
    const { cNvPr, nvPr } = nonVisualOf(chosen);
    if (cNvPr.hidden || (nvPr.ph && !isOwn)) return [];
    const canvas = this.canvasFor(this.part, cNvPr.name);
    const before = this.weight;
    try {
      const frame = frameOnSlide(chosen);
      const nodes = this.shape(chosen, frame, isOwn, canvas);
      this.weight = nodes.reduce((sum, node) => sum + weightOf(node), before);
      if (this.weight > MOST_WEIGHT) throw new RangeError('The slide is too complex.');
      const target = linkTarget(cNvPr.hlinkClick, canvas);
      if (target === undefined) return nodes;
      // A link takes the clicks on all below it. Text comes last, and stays on top if it has links of its own.
      const hasTextLinks = chosen instanceof p.CT_Shape && chosen.txBody?.descendants(a.CT_Hyperlink).length;
      return nodes.toSpliced(hasTextLinks ? -1 : nodes.length, 0, { kind: 'link', box: extentOf(frame), target });
    } catch (error) {
      this.weight = before;
      canvas.warn(`A shape cannot be drawn. ${error instanceof Error ? error.message : ''}`, 'NOT_DRAWN');
      return attempt(() => [neutralBox(extentOf(frameOnSlide(chosen)))]) ?? [];
    }
  }

  private shape(shape: ShapeElement, frame: ShapeFrame, isOwn: boolean, canvas: Canvas): SceneNode[] {
    if (shape instanceof p.CT_GroupShape) return this.group(shape, frame, isOwn, canvas);
    if (!(shape instanceof p.CT_GraphicalObjectFrame)) return this.figure(shape, frame, canvas);
    const nodes = drawGraphicFrame(shape, frame, canvas);
    if (nodes) return nodes;
    canvas.warn(
      `A graphic of type ${shape.graphic.graphicData.uri} has nothing that it can be drawn from.`,
      'NOT_DRAWN',
    );
    return [neutralBox(extentOf(frame))];
  }

  private figure(shape: FigureElement, frame: ShapeFrame, canvas: Canvas): SceneNode[] {
    const { theme } = canvas;
    const { ph } = nonVisualOf(shape).nvPr;
    const body = shape instanceof p.CT_Shape && hasText(shape) ? shape.txBody : undefined;
    // An empty placeholder shows only while a slide is being edited.
    const isEmpty = shape instanceof p.CT_Shape && !body && !shape.spPr.blipFill;
    if (ph && isEmpty && canvas.slideIndex !== undefined) return [];
    if (hasDepth(shape.spPr)) canvas.warn('A 3D shape is drawn flat.');
    const fills: EffectiveFill[] = [shapeFill(shape, theme)];
    const picture = shape instanceof p.CT_Picture && resolvePictureFill(shape.blipFill, theme);
    if (picture) fills.push({ fillType: 'picture', rotateWithShape: true, pictureFillFormat: picture });
    const geometry = evaluateGeometry(geometrySourceOf(shape), frame.width, frame.height);
    const [line, effects] = [shapeLine(shape, theme), shapeEffects(shape, theme)];
    const text = body ? drawText(frame, geometry.textRectangle, new TextBody(body, canvas)) : [];
    const nodes = drawFigure({ frame, geometry, fills, fillArea: this.fillArea(shape), line, effects }, text, canvas);
    const slide = ph?.type === 'sldImg' ? this.notedSlide() : undefined;
    if (!slide) return nodes;
    const transform = multiply(placementOf(frame), scaling(frame.width / slide.width, frame.height / slide.height));
    return [...nodes, { kind: 'group', transform, clip: rectangle(boxOf(slide)), children: slide.nodes }];
  }

  private group(group: p.CT_GroupShape, frame: ShapeFrame, isOwn: boolean, canvas: Canvas): SceneNode[] {
    const effects = shapeEffects(group, canvas.theme);
    const step = effects.isNoEffects ? 0 : 1;
    this.effectDepth += step;
    const children = group.childElements.flatMap((child) => this.child(child, isOwn));
    this.effectDepth -= step;
    if (this.effectDepth < DEEPEST_EFFECTS) return withEffects(children, effects, extentOf(frame));
    if (step > 0) canvas.warn('The effects of a deeply nested group are left out.');
    return children;
  }

  /** A shape that takes the fill of the background or of its group shows its own part of that. */
  private fillArea(shape: FigureElement): Box | undefined {
    if (shape instanceof p.CT_Shape && shape.useBgFill) return this.page;
    const group = shape instanceof p.CT_Shape && shape.spPr.grpFill ? groupAround(shape) : undefined;
    return group && extentOf(frameOnSlide(group));
  }
}

/** Lays out a slide, layout, master or notes page. A shape that cannot be drawn becomes a neutral box. */
export function layOutSlide(part: Part, canvasFor: CanvasFor): Scene {
  return new SlideLayouter(part, canvasFor).scene();
}
