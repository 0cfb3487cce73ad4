import * as a from '../../generated/a.js';
import { checkEnum } from '../core/checks.js';
import { points } from '../core/units.js';
import { invalidOperation } from '../errors.js';
import { ColorFormat } from './color-format.js';
import { inheritedThreeD } from './effective/shape.js';
import { discard, Format } from './format.js';
import { Camera, LightRig, sceneOf, type ThreeDHost } from './scene.js';
import { BevelPresetType, MaterialPresetType } from './three-d-enums.js';

/** A shaped edge on the front or the back of a shape. Setting any member switches it on, 6 points wide and high. */
export class ShapeBevel extends Format<a.CT_Bevel> {
  /** The profile. `undefined` removes the bevel. */
  get bevelType(): BevelPresetType | undefined {
    const { xml } = this;
    return xml && (xml.prst ?? 'circle');
  }
  set bevelType(value: BevelPresetType | undefined) {
    if (checkEnum('bevelType', value, BevelPresetType)) this.set('prst', value);
    else discard(this.element());
  }

  /** How far the bevel reaches into the shape, in points. */
  get width(): number | undefined {
    return points.read(this.xml?.w);
  }
  set width(value: number | undefined) {
    this.set('w', points.write('width', value, a.ST_PositiveCoordinate));
  }

  /** How far the bevel rises, in points. */
  get height(): number | undefined {
    return points.read(this.xml?.h);
  }
  set height(value: number | undefined) {
    this.set('h', points.write('height', value, a.ST_PositiveCoordinate));
  }
}

function solidOf(host: ThreeDHost): a.CT_Shape3D {
  // A group has a scene but no solid. It reads from a blank one that belongs to nothing.
  if (host instanceof a.CT_GroupShapeProperties) return new a.CT_ShapeProperties().draft('sp3d');
  if (host.sp3d) return host.sp3d;
  const { z, extrusionH, contourW, prstMaterial, childElements } = inheritedThreeD(host, a.CT_Shape3D) ?? {};
  return host.draft('sp3d', { z, extrusionH, contourW, prstMaterial, children: childElements });
}

/** A solid shows only in a scene that lights it. */
function illuminate(host: ThreeDHost): void {
  if (host instanceof a.CT_GroupShapeProperties) {
    throw invalidOperation('A group has only a camera and a light rig. Give bevels, depth and material to its shapes.');
  }
  sceneOf(host).commit();
}

/** Bevels, depth, material, camera and light. `xml` is the `a:sp3d` element; the camera and the light rig have their own. */
export class ThreeDFormat extends Format<a.CT_Shape3D> {
  /** @internal */
  constructor(private readonly host: () => ThreeDHost) {
    super(
      () => solidOf(host()),
      () => illuminate(host()),
    );
  }

  /** The width of the line around the solid, in points. */
  get contourWidth(): number | undefined {
    return points.read(this.xml?.contourW);
  }
  set contourWidth(value: number | undefined) {
    this.set('contourW', points.write('contourWidth', value, a.ST_PositiveCoordinate));
  }

  /** The thickness of the solid, in points. PowerPoint's pane calls it depth. */
  get extrusionHeight(): number | undefined {
    return points.read(this.xml?.extrusionH);
  }
  set extrusionHeight(value: number | undefined) {
    this.set('extrusionH', points.write('extrusionHeight', value, a.ST_PositiveCoordinate));
  }

  /** How far the shape is raised, in points. PowerPoint's pane calls it distance from ground. */
  get depth(): number | undefined {
    return points.read(this.xml?.z);
  }
  set depth(value: number | undefined) {
    this.set('z', points.write('depth', value, a.ST_Coordinate));
  }

  /** How the surface reflects light. */
  get material(): MaterialPresetType | undefined {
    return this.xml?.prstMaterial;
  }
  set material(value: MaterialPresetType | undefined) {
    this.set('prstMaterial', checkEnum('material', value, MaterialPresetType));
  }

  /** The edge of the front face. */
  get bevelTop(): ShapeBevel {
    return new ShapeBevel(() => this.element().draft('bevelT'), this.afterWrite);
  }

  /** The edge of the back face. */
  get bevelBottom(): ShapeBevel {
    return new ShapeBevel(() => this.element().draft('bevelB'), this.afterWrite);
  }

  /** The colour of the line around the solid. */
  get contourColor(): ColorFormat {
    return new ColorFormat(() => this.element().draft('contourClr'), undefined, this.afterWrite);
  }

  /** The colour of the sides. */
  get extrusionColor(): ColorFormat {
    return new ColorFormat(() => this.element().draft('extrusionClr'), undefined, this.afterWrite);
  }

  /** The viewpoint. */
  get camera(): Camera {
    return new Camera(() => sceneOf(this.host()).camera);
  }

  /** The lights. */
  get lightRig(): LightRig {
    return new LightRig(() => sceneOf(this.host()).lightRig);
  }
}
