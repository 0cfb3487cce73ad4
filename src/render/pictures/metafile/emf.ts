import type { FontLibrary } from '../../fonts/library.js';
import { IDENTITY, multiply, scaling, transformBox, translation } from '../../scene/matrix.js';
import { boxAround, ellipse, pointsOf, polygon, polyline, rectangle } from '../../scene/paths.js';
import type { Box, Matrix, PathCommand, Point, SceneNode, Size } from '../../scene/scene.js';
import { BLACK, brushOf, colorAt, Device, penOf, WHITE, type DeviceObject } from './device.js';
import { MetafileRecord } from './record.js';

type Player = (device: Device, record: MetafileRecord) => unknown;

const gray = (level: number): DeviceObject => ({ brush: { r: level, g: level, b: level, a: 1 } });
const STOCK_OBJECTS = [255, 192, 128, 64, 0]
  .map(gray)
  .concat({ brush: undefined }, penOf(0, 0, WHITE), penOf(0, 0, BLACK), penOf(5, 0, BLACK));
const [ISOTROPIC, REPLACE_REGION, GEOMETRIC_PEN, GLYPH_INDICES] = [7, 5, 0x10000, 0x10];

function curves(points: readonly Point[]): PathCommand[] {
  return points.flatMap((end, at): PathCommand[] => {
    const [first, second] = [points[at - 2], points[at - 1]];
    return at % 3 === 2 && first && second ? [['C', first.x, first.y, second.x, second.y, end.x, end.y]] : [];
  });
}

/** The seven records of lines and polygons, which come with coordinates of either size, from type `first` on. */
function polygonPlayers(first: number, size: 2 | 4): Record<number, Player> {
  const points = (record: MetafileRecord): Point[] => record.points(28, record.int(24, 4), size);
  const figures = (record: MetafileRecord): Point[][] => record.figures(32, record.int(24, 4), 4, size);
  const players: Player[] = [
    (device, record) =>
      device.figure([...polyline(points(record).slice(0, 1)), ...curves(points(record).slice(1))], false),
    (device, record) => device.figure(polygon(points(record)), true),
    (device, record) => device.figure(polyline(points(record)), false),
    (device, record) => device.continueWith(curves(points(record))),
    (device, record) => device.continueWith(points(record).map(({ x, y }) => ['L', x, y])),
    (device, record) => device.figure(figures(record).flatMap(polyline), false),
    (device, record) => device.figure(figures(record).flatMap(polygon), true),
  ];
  return Object.fromEntries(players.map((player, index) => [first + index, player]));
}

function matrixAt({ view }: MetafileRecord, at: number): Matrix {
  const value = (index: number): number => view.getFloat32(at + 4 * index, true);
  return [value(0), value(1), value(2), value(3), value(4), value(5)];
}

function boxAt(record: MetafileRecord, origin: number, extent: number): Box {
  return { ...record.point(origin, 4), width: record.int(extent, 4), height: record.int(extent + 4, 4) };
}

/** `at` is where the record gives the offsets and sizes of its bitmap's header and pixels. */
function blit(
  device: Device,
  record: MetafileRecord,
  target: Box,
  source: Box,
  operation: number,
  at: number,
  hasAlpha = false,
): void {
  const header = record.int(at, 4);
  const dib = header > 0 ? record.bytes.subarray(header) : undefined;
  device.blit(target, operation, dib, source, { bitsOffset: record.int(at + 8, 4) - header, hasAlpha });
}

function modifyWorld({ state }: Device, record: MetafileRecord): void {
  const matrix = matrixAt(record, 8);
  state.world =
    [IDENTITY, multiply(state.world, matrix), multiply(matrix, state.world)][record.int(32, 4) - 1] ?? matrix;
}

function selectRegion(device: Device, record: MetafileRecord): void {
  if (record.int(12, 4) !== REPLACE_REGION) return;
  device.state.clip = record.int(8, 4) > 0 ? transformBox(device.toPicture, record.corners(32, 4)) : undefined;
}

function createFont({ objects }: Device, record: MetafileRecord): void {
  const [height, angle, bold] = [record.int(12, 4), record.int(20, 4) / 10, record.int(28, 4) > 500];
  const [italic, underline] = [record.bytes[32] !== 0, record.bytes[33] !== 0];
  objects.set(record.int(8, 4), {
    font: { family: record.name(40, 'utf-16le'), height, angle, bold, italic, underline },
  });
}

function drawText(device: Device, record: MetafileRecord): void {
  if (record.int(52, 4) & GLYPH_INDICES) return;
  const [length, spacing] = [record.int(44, 4), record.int(72, 4)];
  const advances = spacing > 0 ? record.list(spacing, length, 4, (at) => record.int(at, 4)) : [];
  device.text(record.point(36, 4), record.text(record.int(48, 4), length, 'utf-16le'), advances);
}

/** By the record types of [MS-EMF]. */
const PLAYERS: Readonly<Record<number, Player>> = {
  ...polygonPlayers(2, 4),
  ...polygonPlayers(85, 2),
  9: ({ state }, record) => (state.windowExtent = record.point(8, 4)),
  10: ({ state }, record) => (state.windowOrigin = record.point(8, 4)),
  11: ({ state }, record) => (state.viewportExtent = record.point(8, 4)),
  12: ({ state }, record) => (state.viewportOrigin = record.point(8, 4)),
  17: ({ state }, record) => (state.isScaled = record.int(8, 4) >= ISOTROPIC),
  22: ({ state }, record) => (state.textAlign = record.int(8, 4)),
  24: ({ state }, { view }) => (state.textColor = colorAt(view, 8)),
  27: (device, record) => device.moveTo(record.point(8, 4)),
  30: (device, record) => device.clipTo(transformBox(device.matrix, record.corners(8, 4))),
  33: (device) => device.save(),
  34: (device, record) => device.restore(record.int(8, 4)),
  35: ({ state }, record) => (state.world = matrixAt(record, 8)),
  36: modifyWorld,
  37: (device, record) =>
    device.select(record.int(8, 4) < 0 ? STOCK_OBJECTS[record.int(8, 2)] : device.objects.get(record.int(8, 4))),
  38: ({ objects }, record) =>
    objects.set(record.int(8, 4), penOf(record.int(12, 4), record.int(16, 4), colorAt(record.view, 24))),
  39: ({ objects }, record) => objects.set(record.int(8, 4), brushOf(record.int(12, 4), colorAt(record.view, 16))),
  40: ({ objects }, record) => objects.delete(record.int(8, 4)),
  42: (device, record) => device.figure(ellipse(record.corners(8, 4)), true),
  43: (device, record) => device.figure(rectangle(record.corners(8, 4)), true),
  44: (device, record) => device.figure(rectangle(record.corners(8, 4)), true),
  54: (device, record) => device.continueWith([['L', record.int(8, 4), record.int(12, 4)]]),
  59: (device) => Object.assign(device, { path: [], isRecordingPath: true }),
  60: (device) => (device.isRecordingPath = false),
  61: (device) => device.isRecordingPath && device.path.push(['Z']),
  62: (device) => device.paint(device.path.splice(0), true, false),
  63: (device) => device.paint(device.path.splice(0), true, true),
  64: (device) => device.paint(device.path.splice(0), false, true),
  67: (device, record) => {
    if (record.int(8, 4) === REPLACE_REGION) device.state.clip = undefined;
    device.clipTo(boxAround(pointsOf(device.path.splice(0))));
  },
  75: selectRegion,
  76: (device, record) => blit(device, record, boxAt(record, 24, 32), boxAt(record, 44, 32), record.int(40, 4), 84),
  77: (device, record) => blit(device, record, boxAt(record, 24, 32), boxAt(record, 44, 100), record.int(40, 4), 84),
  81: (device, record) => blit(device, record, boxAt(record, 24, 72), boxAt(record, 32, 40), record.int(68, 4), 48),
  82: createFont,
  84: drawText,
  94: ({ objects }, record) => objects.set(record.int(8, 4), brushOf(2, BLACK)),
  95: ({ objects }, record) => {
    const style = record.int(28, 4);
    objects.set(
      record.int(8, 4),
      penOf(style, style & GEOMETRIC_PEN ? record.int(32, 4) : 0, colorAt(record.view, 40)),
    );
  },
  114: (device, record) =>
    blit(device, record, boxAt(record, 24, 32), boxAt(record, 44, 100), 0, 84, record.bytes[43] === 1),
};

export function isEmf(bytes: Uint8Array): boolean {
  return bytes.length > 88 && new MetafileRecord(bytes).text(40, 4, 'latin1') === ' EMF';
}

/** The plain GDI records of an enhanced metafile, drawn at a size. Throws a `RangeError` if it is damaged. */
export function playEmf(bytes: Uint8Array, size: Size, fonts: FontLibrary): SceneNode[] {
  const file = new MetafileRecord(bytes);
  const [pixels, millimetres] = [file.point(72, 4), file.point(80, 4)];
  const frame = transformBox(
    scaling(pixels.x / millimetres.x / 100, pixels.y / millimetres.y / 100),
    file.corners(24, 4),
  );
  const device = new Device(
    multiply(scaling(size.width / frame.width, size.height / frame.height), translation(-frame.x, -frame.y)),
    fonts,
  );
  for (let at = 0; at + 8 <= bytes.length && file.int(at + 4, 4) >= 8; at += file.int(at + 4, 4)) {
    PLAYERS[file.int(at, 4)]?.(device, new MetafileRecord(bytes.subarray(at, at + file.int(at + 4, 4))));
  }
  return device.nodes;
}
