import type { Measures } from './image-info.js';

// JPEG and TIFF. The EXIF block of a JPEG is itself a TIFF header.

const Tag = { width: 256, height: 257, orientation: 274, xResolution: 282, yResolution: 283, unit: 296 } as const;
const FieldType = { short: 3, long: 4, rational: 5 } as const;
const Marker = { start: 0xffd8, jfif: 0xe0, exif: 0xe1, scan: 0xda } as const;
const [JFIF, EXIF] = [0x4a464946, 0x45786966];
const CENTIMETRES_PER_INCH = 2.54;

/** The measures in the first directory of a TIFF header. Its size is 0 by 0 if it states none. */
export function measureTiff(view: DataView): Measures | undefined {
  const signature = view.byteLength >= 8 ? view.getUint32(0) : 0;
  const isLittle = signature === 0x49492a00;
  if (!isLittle && signature !== 0x4d4d002a) return undefined;
  // A damaged EXIF block is no reason to refuse a photo, so what lies outside reads as 0.
  const short = (at: number): number => (at + 2 <= view.byteLength ? view.getUint16(at, isLittle) : 0);
  const long = (at: number): number => (at + 4 <= view.byteLength ? view.getUint32(at, isLittle) : 0);
  const fields = new Map<number, number>();
  const directory = long(4);
  for (let index = 0; index < short(directory); index++) {
    const at = directory + 2 + 12 * index;
    const type = short(at + 2);
    if (type === FieldType.short) fields.set(short(at), short(at + 8));
    if (type === FieldType.long) fields.set(short(at), long(at + 8));
    if (type === FieldType.rational) fields.set(short(at), long(long(at + 8)) / long(long(at + 8) + 4));
  }
  const unitsPerInch = [0, 0, 1, CENTIMETRES_PER_INCH][fields.get(Tag.unit) ?? 2] ?? 0;
  const dpi = (tag: number): number | undefined => Math.round((fields.get(tag) ?? 0) * unitsPerInch) || undefined;
  const whole = (tag: number): number => (Number.isInteger(fields.get(tag)) ? (fields.get(tag) ?? 0) : 0);
  const orientation = whole(Tag.orientation);
  return {
    width: whole(Tag.width),
    height: whole(Tag.height),
    dpiX: dpi(Tag.xResolution),
    dpiY: dpi(Tag.yResolution),
    orientation: orientation >= 1 && orientation <= 8 ? orientation : undefined,
  };
}

const isFrameMarker = (marker: number): boolean => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);

/** The measures of a JPEG, or of the first picture of an MPO. */
export function measureJpeg(view: DataView): Measures | undefined {
  if (view.getUint16(0) !== Marker.start || view.getUint8(2) !== 0xff) return undefined;
  let exif: Measures | undefined;
  let density: Pick<Measures, 'dpiX' | 'dpiY'> | undefined;
  for (let at = 2; ;) {
    const marker = view.getUint8(at + 1);
    // Decoders skip padding and stray bytes between segments.
    if (view.getUint8(at) !== 0xff || marker === 0xff || marker === 0) {
      at++;
      continue;
    }
    if (marker === Marker.scan) return undefined;
    const [body, end] = [at + 4, at + 2 + view.getUint16(at + 2)];
    if (isFrameMarker(marker)) {
      return { ...exif, ...density, height: view.getUint16(body + 1), width: view.getUint16(body + 3) };
    }
    if (marker === Marker.exif && !exif && end >= body + 6 && end <= view.byteLength && view.getUint32(body) === EXIF) {
      exif = measureTiff(new DataView(view.buffer, view.byteOffset + body + 6, end - body - 6));
    } else if (marker === Marker.jfif && view.getUint32(body) === JFIF) {
      const unitsPerInch = [0, 1, CENTIMETRES_PER_INCH][view.getUint8(body + 7)] ?? 0;
      const dpi = (offset: number): number => Math.round(view.getUint16(body + offset) * unitsPerInch);
      if (unitsPerInch > 0) density = { dpiX: dpi(8), dpiY: dpi(10) };
    }
    at = end;
  }
}
