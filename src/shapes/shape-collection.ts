import { ShapeList } from './shape-list.js';

/** The shapes of a slide or group, from back to front. */
export class ShapeCollection extends ShapeList {}
