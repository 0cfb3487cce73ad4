import { PptxError } from '../../errors.js';
import { node } from '../../platform/node.js';
import type { FontLibrary } from '../fonts/library.js';
import { loadPeer, RESVG } from '../output/peers.js';
import { checkPixels } from '../output/raster.js';
import type { Bitmap, Size } from '../scene/scene.js';
import { viewOf } from './png.js';

// resvg aborts its process on some valid SVG and can be kept busy for hours by a little, so
// pictures that we did not write are drawn in a process of their own.

const TIME_LIMIT = 15_000;
const LARGEST_OUTPUT = 1 << 28;
const MOST_FAMILIES = 20;

const PROGRAM = `
const [url, json] = process.argv.slice(1);
const { options, mostPixels } = JSON.parse(json);
const { Resvg } = await import(url);
const chunks = [];
for await (const chunk of process.stdin) chunks.push(chunk);
const picture = new Resvg(Buffer.concat(chunks), options);
if (options.fitTo.value ** 2 * picture.height / picture.width > mostPixels) throw new Error('The picture is too large.');
process.stdout.write(picture.render().asPng());
`;

/** The files of the fonts that the picture's text names, or their substitutes. */
function fontOptions(svg: string, fonts: FontLibrary): object {
  const named = Array.from(
    svg.matchAll(/font-family(?:="|:)\s*(?:&quot;|')?([\p{L}\p{N} _-]+)/gu),
    ([, family = '']) => family,
  );
  const families = svg.includes('<text') ? [...new Set([...named, 'Arial'])].slice(0, MOST_FAMILIES) : [];
  const entries = families.flatMap((family) =>
    [0, 1, 2, 3].flatMap(
      (style) => fonts.choose({ family, bold: style % 2 === 1, italic: style > 1, language: '' }) ?? [],
    ),
  );
  const fontFiles = [...new Set(entries.flatMap(({ path }) => path ?? []))];
  const fallback = entries[0]?.families[0];
  const generics = ['defaultFontFamily', 'serifFamily', 'sansSerifFamily', 'monospaceFamily'].map(
    (key) => [key, fallback] as const,
  );
  return { loadSystemFonts: false, fontFiles, ...Object.fromEntries(generics) };
}

/** A PNG picture of an SVG file that has been made safe. It has the width of `size`, and about its height. */
export async function svgToPng(svg: Uint8Array, size: Size, fonts: FontLibrary): Promise<Bitmap> {
  await loadPeer(RESVG, 'Rasterising an SVG picture');
  const { width, height } = checkPixels(size);
  const options = {
    fitTo: { mode: 'width', value: width },
    font: fontOptions(new TextDecoder().decode(svg), fonts),
    logLevel: 'off',
  };
  const parameters = [
    import.meta.resolve(RESVG),
    JSON.stringify({ options, mostPixels: 4 * width * height + (1 << 22) }),
  ];
  const bytes = await new Promise<Uint8Array>((resolve, reject) => {
    const env = { ...process.env, NODE_OPTIONS: '', ELECTRON_RUN_AS_NODE: '1' };
    const settings = {
      encoding: 'buffer',
      timeout: TIME_LIMIT,
      killSignal: 'SIGKILL',
      maxBuffer: LARGEST_OUTPUT,
      env,
    } as const;
    const child = node?.childProcess.execFile(
      process.execPath,
      ['--input-type=module', '-e', PROGRAM, ...parameters],
      settings,
      (cause, png) =>
        cause
          ? reject(new PptxError('UNSUPPORTED_FORMAT', 'The SVG picture could not be rasterised.', { cause }))
          : resolve(png),
    );
    if (!child) reject(new PptxError('INVALID_OPERATION', 'Rasterising an SVG picture needs Node.js.'));
    // If the child ends early the pipe breaks, and the callback has the reason.
    child?.stdin?.on('error', () => undefined).end(svg);
  });
  return { type: 'image/png', bytes, width: viewOf(bytes).getUint32(16), height: viewOf(bytes).getUint32(20) };
}
