import * as a from '../../generated/a.js';
import { checkEnum } from '../core/checks.js';
import { checkWritable } from '../core/context.js';
import { bearing, degrees, percent } from '../core/units.js';
import { inheritedThreeD } from './effective/shape.js';
import { Format } from './format.js';
import { CameraPresetType, LightingDirection, LightRigPresetType } from './three-d-enums.js';

/** An element that can have a 3D scene. */
export type ThreeDHost = a.CT_ShapeProperties | a.CT_GroupShapeProperties | a.CT_TextBodyProperties;

const PLAIN_SCENE = { camera: { prst: 'orthographicFront' }, lightRig: { rig: 'threePt', dir: 't' } } as const;

/** The scene of a host, or a draft of the one it inherits, or of one seen from the front and lit from above. */
export function sceneOf(host: ThreeDHost): a.CT_Scene3D {
  if (host.scene3d) return host.scene3d;
  const inherited = inheritedThreeD(host, a.CT_Scene3D);
  return host.draft('scene3d', inherited ? { camera: inherited.camera, lightRig: inherited.lightRig } : PLAIN_SCENE);
}

function isPlain({ camera, lightRig, childElements }: a.CT_Scene3D): boolean {
  return (
    childElements.length === 2 &&
    camera.prst === PLAIN_SCENE.camera.prst &&
    lightRig.rig === PLAIN_SCENE.lightRig.rig &&
    lightRig.dir === PLAIN_SCENE.lightRig.dir &&
    (camera.fov ?? camera.zoom ?? camera.rot ?? lightRig.rot) === undefined
  );
}

/** A camera or a light rig. */
export abstract class SceneObject<T extends a.CT_Camera | a.CT_LightRig> extends Format<T> {
  /** Turns it from its preset position. The angles are in degrees, and are brought into the range from 0 up to 360. */
  setRotation(latitude: number, longitude: number, revolution: number): void {
    const angle = (name: string, value: number): number => bearing.require(name, value, a.ST_PositiveFixedAngle);
    this.element().rot = {
      lat: angle('latitude', latitude),
      lon: angle('longitude', longitude),
      rev: angle('revolution', revolution),
    };
  }

  /** The angles that it is turned by, in degrees; `undefined` if it is in its preset position. */
  getRotation(): [latitude: number, longitude: number, revolution: number] | undefined {
    const rotation = this.xml?.rot;
    return rotation && [bearing.read(rotation.lat), bearing.read(rotation.lon), bearing.read(rotation.rev)];
  }

  /** Sets a member that the schema requires. Unsetting it gives the plain value, and removes a scene left idle. @internal */
  protected setRequired<K extends keyof T>(key: K, value: T[K] | undefined, plain: T[K]): void {
    if (value !== undefined) return this.set(key, value);
    if (!this.xml) return checkWritable(this.element());
    this.set(key, plain);
    const scene = this.element().ancestor(a.CT_Scene3D);
    if (scene && isPlain(scene) && !scene.parentNode?.findChild(a.CT_Shape3D)) scene.detach();
  }
}

/** The viewpoint from which a shape is seen. */
export class Camera extends SceneObject<a.CT_Camera> {
  /** The preset. A scene cannot be without one, so `undefined` gives the view from the front. */
  get cameraType(): CameraPresetType | undefined {
    return this.xml?.prst;
  }
  set cameraType(value: CameraPresetType | undefined) {
    this.setRequired('prst', checkEnum('cameraType', value, CameraPresetType), PLAIN_SCENE.camera.prst);
  }

  /** The strength of the perspective, in degrees from 0 to 180. */
  get fieldOfViewAngle(): number | undefined {
    return degrees.read(this.xml?.fov);
  }
  set fieldOfViewAngle(value: number | undefined) {
    this.set('fov', degrees.write('fieldOfViewAngle', value, a.ST_FOVAngle));
  }

  /** The magnification, in percent. */
  get zoom(): number | undefined {
    return percent.read(this.xml?.zoom);
  }
  set zoom(value: number | undefined) {
    this.set('zoom', percent.write('zoom', value, a.ST_PositivePercentage));
  }
}

/** The lights that shine on a shape. */
export class LightRig extends SceneObject<a.CT_LightRig> {
  /** The preset. A scene cannot be without one, so `undefined` gives three-point light. */
  get lightType(): LightRigPresetType | undefined {
    return this.xml?.rig;
  }
  set lightType(value: LightRigPresetType | undefined) {
    this.setRequired('rig', checkEnum('lightType', value, LightRigPresetType), PLAIN_SCENE.lightRig.rig);
  }

  /** The side that the light comes from. A scene cannot be without one, so `undefined` gives the top. */
  get direction(): LightingDirection | undefined {
    return this.xml?.dir;
  }
  set direction(value: LightingDirection | undefined) {
    this.setRequired('dir', checkEnum('direction', value, LightingDirection), PLAIN_SCENE.lightRig.dir);
  }
}
