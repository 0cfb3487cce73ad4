import { imageReaders } from '../../platform/dependencies.cjs';
import { measureJpeg, measureTiff } from './photo-headers.js';
import { measureSvg } from './svg-header.js';

// image-size reads the formats whose size is at a fixed place. Its readers for the others can be made to
// loop or take quadratic time, and none gives a resolution.

/** The resolution of an image that states none. */
export const DEFAULT_DPI = 96;

/** What the header of an image says. */
export interface Measures {
  readonly width: number;
  readonly height: number;
  readonly dpiX?: number | undefined;
  readonly dpiY?: number | undefined;
  readonly orientation?: number | undefined;
}

interface ImageKind {
  readonly extension: string;
  readonly contentType: string;
}

/** The format and measures of an image. */
export type ImageInfo = ImageKind & Measures;

interface ImageFormat extends ImageKind {
  /** `undefined`, or a throw, for bytes of another format or a header that is cut short. */
  readonly measure: (bytes: Uint8Array, view: DataView) => Measures | undefined;
}

const HEAD_BYTES = 64;
const INCHES_PER_METRE = 1 / 0.0254;
const BMP_HEADER_SIZES = [12, 40, 52, 56, 64, 108, 124];
const [PNG_RESOLUTION, PNG_DATA] = [0x70485973, 0x49444154];
const WEBP_HEADER_BYTES = 26;
const EMF_SIGNATURE = 0x464d4520;
const WMF_PLACEABLE_KEY = 0x9ac6cdd7;
const WMF_SET_WINDOW_EXTENT = 0x020c;

const fromPerMetre = (x: number, y: number): Pick<Measures, 'dpiX' | 'dpiY'> => ({
  dpiX: Math.round(x / INCHES_PER_METRE),
  dpiY: Math.round(y / INCHES_PER_METRE),
});

function sizeBy(format: keyof ReturnType<typeof imageReaders>, bytes: Uint8Array): Measures | undefined {
  const reader = imageReaders()[format];
  // A copy, because the readers would run past the end of a view into the buffer behind it.
  const head = new Uint8Array(bytes.subarray(0, HEAD_BYTES));
  if (!reader.validate(head)) return undefined;
  const { width, height } = reader.calculate(head);
  return { width, height };
}

function measurePng(bytes: Uint8Array, view: DataView): Measures | undefined {
  const size = sizeBy('png', bytes);
  for (let at = 8; size && at + 17 <= bytes.length; at += 12 + view.getUint32(at)) {
    const chunk = view.getUint32(at + 4);
    if (chunk === PNG_DATA) break;
    const isPerMetre = chunk === PNG_RESOLUTION && view.getUint8(at + 16) === 1;
    if (isPerMetre) return { ...size, ...fromPerMetre(view.getUint32(at + 8), view.getUint32(at + 12)) };
  }
  return size;
}

function measureBmp(bytes: Uint8Array, view: DataView): Measures | undefined {
  const size = sizeBy('bmp', bytes);
  // Two letters are too weak a signature: a text can start with them.
  const headerSize = size && view.getUint32(14, true);
  if (!headerSize || !BMP_HEADER_SIZES.includes(headerSize)) return undefined;
  if (headerSize === 12) return { width: view.getUint16(18, true), height: view.getUint16(20, true) };
  return { ...size, ...fromPerMetre(view.getInt32(38, true), view.getInt32(42, true)) };
}

function inPixels(width: number, height: number, unitsPerInch: number): Measures {
  const pixels = (length: number): number => Math.max(1, Math.round((Math.abs(length) * DEFAULT_DPI) / unitsPerInch));
  return { width: pixels(width), height: pixels(height) };
}

function measureEmf(_: Uint8Array, view: DataView): Measures | undefined {
  if (view.getUint32(0, true) !== 1 || view.getUint32(40, true) !== EMF_SIGNATURE) return undefined;
  // The frame is in hundredths of a millimetre.
  const span = (at: number): number => view.getInt32(at + 8, true) - view.getInt32(at, true);
  return inPixels(span(24), span(28), 2540);
}

function measureWmf(bytes: Uint8Array, view: DataView): Measures | undefined {
  const word = (at: number): number => view.getInt16(at, true);
  if (view.getUint32(0, true) === WMF_PLACEABLE_KEY) {
    return inPixels(word(10) - word(6), word(12) - word(8), view.getUint16(14, true) || 1440);
  }
  if (![1, 2].includes(word(0)) || word(2) !== 9 || ![0x100, 0x300].includes(word(4))) return undefined;
  // Without the placeable header there is no physical size, and only the window gives the proportions.
  for (let at = 18; at + 10 <= bytes.length; at += 2 * Math.max(3, view.getUint32(at, true))) {
    if (word(at + 4) === WMF_SET_WINDOW_EXTENT) return inPixels(word(at + 8), word(at + 6), DEFAULT_DPI);
  }
  return inPixels(1, 1, 1);
}

const FORMATS: readonly ImageFormat[] = [
  { extension: 'png', contentType: 'image/png', measure: measurePng },
  { extension: 'jpeg', contentType: 'image/jpeg', measure: (_, view) => measureJpeg(view) },
  { extension: 'gif', contentType: 'image/gif', measure: (bytes) => sizeBy('gif', bytes) },
  { extension: 'bmp', contentType: 'image/bmp', measure: measureBmp },
  { extension: 'tiff', contentType: 'image/tiff', measure: (_, view) => measureTiff(view) },
  {
    extension: 'webp',
    contentType: 'image/webp',
    measure: (bytes) => (bytes.length < WEBP_HEADER_BYTES ? undefined : sizeBy('webp', bytes)),
  },
  { extension: 'emf', contentType: 'image/x-emf', measure: measureEmf },
  { extension: 'wmf', contentType: 'image/x-wmf', measure: measureWmf },
  { extension: 'svg', contentType: 'image/svg+xml', measure: measureSvg },
];

function tryMeasure({ measure }: ImageFormat, bytes: Uint8Array): Measures | undefined {
  try {
    return measure(bytes, new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength));
  } catch (error) {
    if (error instanceof RangeError || error instanceof TypeError) return undefined;
    throw error;
  }
}

const plausibleDpi = (dpi = 0): number => (dpi >= 2 && dpi <= 100_000 ? dpi : DEFAULT_DPI);

/** Recognises an image by its header, in time that is at worst linear. `undefined` if it is none. */
export function readImageInfo(bytes: Uint8Array): ImageInfo | undefined {
  for (const format of FORMATS) {
    const measures = tryMeasure(format, bytes);
    if (!measures || !(measures.width > 0 && measures.height > 0)) continue;
    const { extension, contentType } = format;
    return {
      ...measures,
      extension,
      contentType,
      dpiX: plausibleDpi(measures.dpiX),
      dpiY: plausibleDpi(measures.dpiY),
    };
  }
  return undefined;
}
