import { noteMediaChanged, storeMedia } from '../../core/media-store.js';
import { invalidValue } from '../../errors.js';
import type { OpcPackage, PartKind } from '../../opc/package.js';
import type { Part } from '../../opc/part.js';
import { SizeF } from '../point.js';
import { blipsShowing, embeddedPartsOf, embedParts, isSvgPart, usersOf, type EmbeddedParts } from './embedding.js';
import { DEFAULT_DPI, readImageInfo, type ImageInfo } from './image-info.js';

/** What an image can be made from: the bytes of a file, or an image of any deck. */
export type ImageSource = Uint8Array | ArrayBuffer | PPImage;

/** A caller's image, checked. */
interface LoadedImage {
  readonly bytes: Uint8Array;
  readonly info: ImageInfo;
  readonly fallback?: LoadedImage | undefined;
}

const images = new WeakMap<Part, PPImage>();

const kindOf = ({ info }: LoadedImage): Omit<PartKind, 'relationship'> => ({
  contentType: info.contentType,
  name: `/ppt/media/image#.${info.extension}`,
});

function load(property: string, source: ImageSource): LoadedImage {
  const data = source instanceof PPImage ? source.binaryData : source;
  const bytes = ArrayBuffer.isView(data)
    ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
    : data instanceof ArrayBuffer && new Uint8Array(data);
  const info = bytes && readImageInfo(bytes);
  if (info) return { bytes, info };
  throw invalidValue(property, source, 'the bytes of a PNG, JPEG, GIF, BMP, TIFF, EMF, WMF, WebP or SVG file');
}

/** Checks a caller's image and its fallback. */
function loadImage(source: ImageSource, fallbackSource: ImageSource | undefined): LoadedImage {
  const image = load('An image', source);
  const given = fallbackSource ?? (source instanceof PPImage ? source.fallback : undefined);
  if (given === undefined) return image;
  if (image.info.extension !== 'svg') throw invalidValue('fallback', given, 'none, as only an SVG takes one');
  const fallback = load('fallback', given);
  if (fallback.info.extension === 'svg') throw invalidValue('fallback', given, 'an image that is not SVG');
  return { ...image, fallback };
}

/** An image that the deck stores. Any number of pictures, fills and bullets can show it. */
export class PPImage {
  private knownInfo: Partial<ImageInfo> | undefined;
  /** The fallback of an SVG, boxed once it has been given or looked for. */
  private knownFallback: { readonly image: PPImage | undefined } | undefined;

  private current: Part;

  /** @internal */
  constructor(
    /** @internal */
    readonly firstPart: Part,
  ) {
    this.current = firstPart;
  }

  /** The part that holds the bytes. */
  get part(): Part {
    return this.current;
  }

  /** A copy of the bytes of the file. */
  get binaryData(): Uint8Array {
    return this.current.bytes;
  }

  /** The MIME type, such as `'image/png'`. */
  get contentType(): string {
    return this.current.contentType;
  }

  /** The width in pixels, as stored; at 96 to the inch for a vector image. It is 0 if the format is not known. */
  get width(): number {
    return this.info.width ?? 0;
  }

  /** The height in pixels, as stored; at 96 to the inch for a vector image. It is 0 if the format is not known. */
  get height(): number {
    return this.info.height ?? 0;
  }

  /** The horizontal resolution, in pixels to the inch; 96 if the file states none. */
  get dpiX(): number {
    return this.info.dpiX ?? DEFAULT_DPI;
  }

  /** The vertical resolution, in pixels to the inch; 96 if the file states none. */
  get dpiY(): number {
    return this.info.dpiY ?? DEFAULT_DPI;
  }

  /** The EXIF orientation, from 1 (upright) to 8. From 5 up, the stored image lies on its side. */
  get orientation(): number {
    return this.info.orientation ?? 1;
  }

  /** For an SVG, the image that readers without SVG show. */
  get fallback(): PPImage | undefined {
    if (!isSvgPart(this.current)) return undefined;
    this.knownFallback ??= { image: this.findFallback() };
    return this.knownFallback.image;
  }

  /** The size at the image's own resolution, in points, as stored. @internal */
  get naturalSize(): SizeF {
    return new SizeF((this.width * 72) / this.dpiX, (this.height * 72) / this.dpiY);
  }

  /** The parts that a blip names to show this image. @internal */
  get embeddedParts(): EmbeddedParts {
    return isSvgPart(this.current) ? { svg: this.current, raster: this.fallback?.part } : { raster: this.current };
  }

  /** Puts another image, of any format, in this one's place wherever it is shown. Frames and crops stay as they are. */
  replaceImage(source: ImageSource, fallback?: ImageSource): void {
    const loaded = loadImage(source, fallback);
    const old = this.current;
    const users = usersOf(old).map((user) => ({ ...user, blips: blipsShowing(old, user.owner) }));
    // Text that is in no slide yet may still hold the old part, so that gets the bytes in any case.
    old.bytes = loaded.bytes;
    if (old.contentType !== loaded.info.contentType) {
      old.contentType = loaded.info.contentType;
      this.current = old.package.createPart(kindOf(loaded), loaded.bytes);
      images.set(this.current, this);
    }
    noteMediaChanged(this.current);
    this.knownFallback = { image: undefined };
    this.adopt(loaded);
    for (const { owner, relationships, blips } of users) {
      // The ids stay, for whatever names the image without a blip.
      for (const relationship of this.current === old ? [] : relationships) {
        owner.relationships.remove(relationship);
        owner.relationships.addCopy(relationship, this.current);
      }
      for (const blip of blips) embedParts(blip, this.embeddedParts);
    }
  }

  /** Takes note of what is known about the bytes, and stores any fallback. @internal */
  adopt({ info, fallback }: LoadedImage): this {
    this.knownInfo = info;
    if (fallback) this.knownFallback = { image: store(this.current.package, fallback) };
    return this;
  }

  private get info(): Partial<ImageInfo> {
    return (this.knownInfo ??= readImageInfo(this.current.bytes) ?? {});
  }

  private findFallback(): PPImage | undefined {
    const blips = usersOf(this.current).flatMap(({ owner }) => blipsShowing(this.current, owner));
    const part = blips.map((blip) => embeddedPartsOf(blip).raster).find(Boolean);
    return part && imageOfPart(part);
  }
}

function store(owner: OpcPackage, image: LoadedImage): PPImage {
  return imageOfPart(storeMedia(owner, kindOf(image), image.bytes)).adopt(image);
}

/** The image of a package that has the bytes of `source`, stored if there is none. */
export function storeImage(owner: OpcPackage, source: ImageSource, fallback: ImageSource | undefined): PPImage {
  return store(owner, loadImage(source, fallback));
}

/** The one `PPImage` of a part. */
export function imageOfPart(part: Part): PPImage {
  const image = images.get(part) ?? new PPImage(part);
  images.set(part, image);
  return image;
}
