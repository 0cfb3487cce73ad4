export { FreeformPath, PathFillMode, type FreeformPathOptions } from '../drawing/geometry/freeform-path.js';
export type { ConnectionSite, GeometryPath, PathSegment, Point, Rectangle } from '../drawing/geometry/types.js';
export { AdjustValue, AdjustValueCollection } from './adjust-value.js';
export { AutoShape } from './auto-shape.js';
export { Connector } from './connector.js';
export type { ShapeFrame } from './frame.js';
export { GeometryShape } from './geometry-shape.js';
export { GraphicFrame } from './graphic-frame.js';
export { GroupShape } from './group-shape.js';
export {
  AutoShapeLock,
  ConnectorLock,
  GroupShapeLock,
  PictureFrameLock,
  type GeometryShapeLock,
  type ShapeLock,
} from './locks.js';
export { BasePictureFrame, PictureFrame } from './picture-frame.js';
export { Placeholder, PlaceholderType } from './placeholder.js';
export { Shape, type ShapeKind } from './shape.js';
export { ShapeCollection } from './shape-collection.js';
export type { AnyShape } from './shape-factory.js';
export { ShapeType } from './shape-type.js';
