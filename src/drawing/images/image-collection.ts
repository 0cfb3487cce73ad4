import { Collection } from '../../core/collection.js';
import type { OpcPackage } from '../../opc/package.js';
import type { Part } from '../../opc/part.js';
import { imageOfPart, storeImage, type ImageSource, type PPImage } from './pp-image.js';

const isSlideImage = ({ contentType, name }: Part): boolean =>
  /^image\//i.test(contentType) && !/^\/docProps\//i.test(name);

/** The images that a deck stores. One that an edit leaves unused stays listed, but is not saved. */
export class ImageCollection extends Collection<PPImage> {
  private readonly images = new Set<PPImage>();

  /** @internal */
  constructor(private readonly owner: OpcPackage) {
    super();
  }

  /**
   * Stores a PNG, JPEG, GIF, BMP, TIFF, EMF, WMF, WebP or SVG file, recognised by its content, or gives the
   * image that already has these bytes. With an SVG, pass as `fallback` what readers without SVG are to show.
   */
  addImage(source: ImageSource, fallback?: ImageSource): PPImage {
    const image = storeImage(this.owner, source, fallback);
    this.images.add(image);
    return image;
  }

  /** @internal */
  protected items(): readonly PPImage[] {
    for (const part of this.owner.parts.filter(isSlideImage)) this.images.add(imageOfPart(part));
    return [...this.images];
  }
}

const collections = new WeakMap<OpcPackage, ImageCollection>();

/** The images of the deck that a part belongs to. */
export function imagesOf(part: Part): ImageCollection {
  const collection = collections.get(part.package) ?? new ImageCollection(part.package);
  collections.set(part.package, collection);
  return collection;
}
