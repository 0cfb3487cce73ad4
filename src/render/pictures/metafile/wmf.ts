import type { FontLibrary } from '../../fonts/library.js';
import { IDENTITY, transformBox } from '../../scene/matrix.js';
import { boxAround, ellipse, polygon, polyline, rectangle } from '../../scene/paths.js';
import type { Box, Point, SceneNode, Size } from '../../scene/scene.js';
import { BLACK, brushOf, colorAt, Device, penOf, type DeviceObject } from './device.js';
import { MetafileRecord } from './record.js';

type Player = (device: Device, record: MetafileRecord) => unknown;

const [PLACEABLE_KEY, PLACEABLE_HEADER, HEADER, RECORD_HEADER] = [0x9ac6cdd7 | 0, 22, 18, 6];
const [HAS_RECTANGLE, MOST_OBJECTS] = [6, 1024];

// Most records hold their arguments last first.

function pointAt(record: MetafileRecord, at: number): Point {
  return { x: record.int(at + 2, 2), y: record.int(at, 2) };
}

function cornersAt(record: MetafileRecord, at: number): Box {
  return boxAround([pointAt(record, at), pointAt(record, at + 4)]);
}

function boxAt(record: MetafileRecord, origin: number, extent: number): Box {
  return { ...pointAt(record, origin), width: record.int(extent + 2, 2), height: record.int(extent, 2) };
}

/** A new object takes the lowest free number. */
function create({ objects }: Device, object: DeviceObject): void {
  let index = 0;
  while (objects.has(index) && index < MOST_OBJECTS) index++;
  objects.set(index, object);
}

function createFont(device: Device, record: MetafileRecord): void {
  const [height, angle, bold] = [record.int(0, 2), record.int(4, 2) / 10, record.int(8, 2) > 500];
  const [italic, underline] = [record.bytes[10] !== 0, record.bytes[11] !== 0];
  create(device, { font: { family: record.name(18, 'latin1'), height, angle, bold, italic, underline } });
}

function drawText(device: Device, record: MetafileRecord): void {
  const [length, start] = [record.int(4, 2), record.int(6, 2) & HAS_RECTANGLE ? 16 : 8];
  const spacing = start + length + (length % 2);
  const advances =
    spacing + 2 * length <= record.bytes.length ? record.list(spacing, length, 2, (at) => record.int(at, 2)) : [];
  device.text(pointAt(record, 0), record.text(start, length, 'latin1'), advances);
}

/** `at` is where the source's size starts. The source's origin, the target and the bitmap follow it. */
function stretch(device: Device, record: MetafileRecord, at: number): void {
  device.blit(
    boxAt(record, at + 12, at + 8),
    record.int(0, 4),
    record.bytes.subarray(at + 16),
    boxAt(record, at + 4, at),
  );
}

function copy(device: Device, record: MetafileRecord): void {
  if (record.bytes.length <= 18) device.blit(boxAt(record, 14, 10), record.int(0, 4));
  else device.blit(boxAt(record, 12, 8), record.int(0, 4), record.bytes.subarray(16), boxAt(record, 4, 8));
}

/** By the record types of [MS-WMF]. */
const PLAYERS: Readonly<Record<number, Player>> = {
  0x01e: (device) => device.save(),
  0x0f7: (device) => create(device, {}),
  0x127: (device, record) => device.restore(record.int(0, 2)),
  0x12d: (device, record) => device.select(device.objects.get(record.int(0, 2))),
  0x12e: ({ state }, record) => (state.textAlign = record.int(0, 2)),
  0x142: (device) => create(device, brushOf(2, BLACK)),
  0x1f0: ({ objects }, record) => objects.delete(record.int(0, 2)),
  0x1f9: (device) => create(device, brushOf(2, BLACK)),
  0x209: ({ state }, { view }) => (state.textColor = colorAt(view, 0)),
  0x20b: ({ state }, record) => (state.windowOrigin = pointAt(record, 0)),
  0x20c: ({ state }, record) => (state.windowExtent = pointAt(record, 0)),
  0x213: (device, record) => device.continueWith([['L', record.int(2, 2), record.int(0, 2)]]),
  0x214: (device, record) => device.moveTo(pointAt(record, 0)),
  0x2fa: (device, record) => create(device, penOf(record.int(0, 2), record.int(2, 2), colorAt(record.view, 6))),
  0x2fb: createFont,
  0x2fc: (device, record) => create(device, brushOf(record.int(0, 2), colorAt(record.view, 2))),
  0x324: (device, record) => device.figure(polygon(record.points(2, record.int(0, 2), 2)), true),
  0x325: (device, record) => device.figure(polyline(record.points(2, record.int(0, 2), 2)), false),
  0x416: (device, record) => device.clipTo(transformBox(device.matrix, cornersAt(record, 0))),
  0x418: (device, record) => device.figure(ellipse(cornersAt(record, 0)), true),
  0x41b: (device, record) => device.figure(rectangle(cornersAt(record, 0)), true),
  0x521: (device, record) => {
    const length = record.int(0, 2);
    device.text(pointAt(record, 2 + length + (length % 2)), record.text(2, length, 'latin1'), []);
  },
  0x538: (device, record) => device.figure(record.figures(2, record.int(0, 2), 2, 2).flatMap(polygon), true),
  0x61c: (device, record) => device.figure(rectangle(cornersAt(record, 4)), true),
  0x61d: (device, record) => device.blit(boxAt(record, 8, 4), record.int(0, 4)),
  0x6ff: (device) => create(device, {}),
  0x940: copy,
  0xa32: drawText,
  0xb41: (device, record) => stretch(device, record, 4),
  0xf43: (device, record) => stretch(device, record, 6),
};

export function isWmf(bytes: Uint8Array): boolean {
  return bytes.length > HEADER && [PLACEABLE_KEY, 0x90001, 0x90002].includes(new MetafileRecord(bytes).int(0, 4));
}

/** A Windows metafile, drawn at a size. Throws a `RangeError` if it is damaged. */
export function playWmf(bytes: Uint8Array, size: Size, fonts: FontLibrary): SceneNode[] {
  const file = new MetafileRecord(bytes);
  const isPlaceable = file.int(0, 4) === PLACEABLE_KEY;
  const frame = isPlaceable ? file.corners(6, 2) : { x: 0, y: 0, ...size };
  const device = new Device(IDENTITY, fonts);
  Object.assign(device.state, {
    isScaled: true,
    windowOrigin: frame,
    windowExtent: { x: frame.width, y: frame.height },
    viewportExtent: { x: size.width, y: size.height },
  });
  const lengthAt = (at: number): number => (at + RECORD_HEADER <= bytes.length ? 2 * file.int(at, 4) : 0);
  for (let at = HEADER + (isPlaceable ? PLACEABLE_HEADER : 0); lengthAt(at) >= RECORD_HEADER; at += lengthAt(at)) {
    PLAYERS[file.int(at + 4, 2)]?.(device, new MetafileRecord(bytes.subarray(at + RECORD_HEADER, at + lengthAt(at))));
  }
  return device.nodes;
}
