import { mkdir } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { encodeUtf8 } from '../platform/bytes.js';
import { writeAll } from '../platform/io.js';
import type { Presentation } from '../presentation.js';
import type { RenderWarning } from '../render/index.js';
import {
  checkOutput,
  counted,
  note,
  print,
  printJson,
  STANDARD_STREAM,
  UsageError,
  withDeck,
  withProgress,
} from './terminal.js';

/** The formats that `render` writes. */
export const RENDER_FORMATS = ['png', 'svg', 'pdf', 'html'] as const;

type RenderFormat = (typeof RENDER_FORMATS)[number];

interface RenderCommandOptions {
  output: string;
  format?: RenderFormat;
  width?: string;
  slides?: string;
  force?: boolean;
  json?: boolean;
}

/** The positions, from 0, that a list such as `1,3-5` names. */
function parseSlides(list: string, count: number): number[] {
  return list.split(',').flatMap((item) => {
    const [, from, to = from] = /^\s*(\d+)(?:-(\d+))?\s*$/.exec(item) ?? [];
    const [first, last] = [Number(from), Number(to)];
    if (!(first >= 1 && first <= last && last <= count))
      throw new UsageError(`--slides takes numbers from 1 to ${count}, such as 1,3-5`);
    return Array.from({ length: last - first + 1 }, (_, offset) => first - 1 + offset);
  });
}

async function draw(
  deck: string,
  pres: Presentation,
  options: RenderCommandOptions,
  onWarning: (warning: RenderWarning) => void,
): Promise<string[]> {
  const { output, force } = options;
  const named = RENDER_FORMATS.find((format) => extname(output).toLowerCase() === `.${format}`);
  const format = options.format ?? named ?? 'png';
  if (named && named !== format) throw new UsageError(`${output} cannot hold ${format}`);
  if (options.width !== undefined && !/^[1-9]\d*$/.test(options.width))
    throw new UsageError('--width takes a number of pixels');
  const slides = options.slides === undefined ? undefined : parseSlides(options.slides, pres.slides.length);
  const isOneFile = named !== undefined || output === STANDARD_STREAM;
  const write = async (name: string, content: string | Uint8Array): Promise<string> => {
    const path = isOneFile ? output : join(output, `${name}.${format}`);
    const bytes = typeof content === 'string' ? encodeUtf8(content) : content;
    await checkOutput(path, [deck], force);
    if (!isOneFile) await mkdir(output, { recursive: true });
    if (path === STANDARD_STREAM) process.stdout.write(bytes);
    else await writeAll(path, [bytes]);
    return path;
  };

  // Only this command pays for loading the renderer.
  const { renderHtml, renderPdf, renderPng, renderSvg } = await import('../render/index.js');
  if (format === 'pdf' || format === 'html') {
    return [await write('slides', await (format === 'pdf' ? renderPdf : renderHtml)(pres, { slides, onWarning }))];
  }
  const positions = slides ?? pres.slides.map((_, index) => index);
  if (isOneFile && positions.length !== 1)
    throw new UsageError(`a ${format} file holds one slide: name a folder, or pass --slides`);
  const width = options.width === undefined ? undefined : Number(options.width);
  const files: string[] = [];
  for (const [position] of withProgress('Slide', positions)) {
    const picture = await (format === 'png' ? renderPng : renderSvg)(pres.slides.get(position), { width, onWarning });
    files.push(await write(`slide-${String(position + 1).padStart(String(pres.slides.length).length, '0')}`, picture));
  }
  return files;
}

/** Draws slides as pictures, one file for each, or as one document. */
export async function render(deck: string, options: RenderCommandOptions): Promise<void> {
  const warnings = new Map<string, RenderWarning>();
  const onWarning = (warning: RenderWarning): void => {
    if (warnings.has(warning.message)) return;
    warnings.set(warning.message, warning);
    const place = warning.slideIndex === undefined ? '' : ` slide ${warning.slideIndex + 1}:`;
    if (!options.json) note(`slidewright: warning:${place} ${warning.message}`);
  };
  const files = await withDeck(deck, (pres) => draw(deck, pres, options, onWarning));
  if (options.output === STANDARD_STREAM) return;
  if (options.json) printJson({ files, warnings: [...warnings.values()] });
  else print(`Wrote ${files.length === 1 ? files.join() : `${counted(files.length, 'file')} to ${options.output}`}`);
}
