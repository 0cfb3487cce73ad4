import { writePng } from '../core/png.js';

// The pictures that stand for a clip or a file when the caller gives none.

/** What a picture stands for. */
export type SymbolName = 'video' | 'audio' | 'file';

/** The grey level at a point. The middle is (0, 0), and the shorter side runs from -1 to 1. */
type Drawing = (x: number, y: number) => number;

const [DARK, MEDIUM, LIGHT, WHITE] = [38, 96, 236, 255];
const between = (value: number, low: number, high: number): boolean => value >= low && value <= high;

const DRAWINGS: Readonly<Record<SymbolName, Drawing>> = {
  video(x, y) {
    const isTriangle = x > -0.12 && Math.abs(y) < (0.2 - x) * 0.58;
    return isTriangle || between(Math.hypot(x, y), 0.36, 0.4) ? WHITE : DARK;
  },
  audio(x, y) {
    const isSpeaker = between(x, -0.62, 0) && Math.abs(y) < Math.max(0.2, x + 0.54);
    const radius = Math.hypot(x, y);
    const isWave = Math.abs(y) < x * 0.9 && (between(radius, 0.24, 0.34) || between(radius, 0.5, 0.6));
    return isSpeaker || isWave ? MEDIUM : LIGHT;
  },
  file(x, y) {
    const inset = Math.min(0.5 - Math.abs(x), 0.68 - Math.abs(y), (0.88 - x + y) * Math.SQRT1_2);
    const isLine = Math.abs(x) < 0.3 && [-0.12, 0.12, 0.36].some((line) => Math.abs(y - line) < 0.03);
    if (inset < 0) return LIGHT;
    return inset < 0.06 || isLine ? MEDIUM : WHITE;
  },
};

const SHORTER_SIDE = 144;
const WIDEST_RATIO = 6;

/** A PNG of a symbol, in the proportions of the frame that will show it. */
export function symbolPng(name: SymbolName, frame: { width: number; height: number }): Uint8Array {
  const ratio = Math.min(WIDEST_RATIO, Math.max(1 / WIDEST_RATIO, frame.width / frame.height || 1));
  const [width, height] = [
    Math.round(SHORTER_SIDE * Math.max(1, ratio)),
    Math.round(SHORTER_SIDE / Math.min(1, ratio)),
  ];
  const draw = DRAWINGS[name];
  const at = (x: number, y: number): number => draw((2 * x - width) / SHORTER_SIDE, (2 * y - height) / SHORTER_SIDE);
  return writePng(width, height, (x, y) => {
    const sum =
      at(x + 0.125, y + 0.375) + at(x + 0.375, y + 0.875) + at(x + 0.625, y + 0.125) + at(x + 0.875, y + 0.625);
    return Math.round(sum / 4) * 0x01010100 + 0xff;
  });
}
