import { Collection } from '../../core/collection.js';
import { storedMedia } from '../../core/media-store.js';
import type { OpcPackage } from '../../opc/package.js';
import type { Part } from '../../opc/part.js';
import { imageOfPart, storeImage, type ImageSource, type PPImage } from './pp-image.js';

const isSlideImage = ({ contentType, name }: Part): boolean =>
  /^image\//i.test(contentType) && !/^\/docProps\//i.test(name);

/** The images that a deck stores. One that an edit leaves unused stays listed, but is not saved. */
export class ImageCollection extends Collection<PPImage> {
  private readonly images: PPImage[] = [];
  private partsSeen = 0;

  /** @internal */
  constructor(private readonly owner: OpcPackage) {
    super();
  }

  /**
   * Stores a PNG, JPEG, GIF, BMP, TIFF, EMF, WMF, WebP or SVG file, recognised by its content, or gives the
   * image that already has these bytes. With an SVG, pass as `fallback` what readers without SVG are to show.
   */
  addImage(source: ImageSource, fallback?: ImageSource): PPImage {
    return storeImage(this.owner, source, fallback);
  }

  /** @internal */
  protected items(): readonly PPImage[] {
    const parts = storedMedia(this.owner);
    for (const part of parts.slice(this.partsSeen).filter(isSlideImage)) {
      // An image that was replaced by another format has two parts, and is listed where the first was.
      const image = imageOfPart(part);
      if (image.firstPart === part) this.images.push(image);
    }
    this.partsSeen = parts.length;
    return this.images;
  }
}

const collections = new WeakMap<OpcPackage, ImageCollection>();

/** The images of the deck that a part belongs to. */
export function imagesOf(part: Part): ImageCollection {
  const collection = collections.get(part.package) ?? new ImageCollection(part.package);
  collections.set(part.package, collection);
  return collection;
}
