import { checkBoolean, checkInstance, checkInteger, checkString } from '../core/checks.js';
import { requirePart } from '../core/context.js';
import { invalidOperation, invalidValue } from '../errors.js';
import type { Part } from '../opc/part.js';
import { Presentation } from '../presentation.js';
import { BaseSlide } from '../slides/base-slide.js';
import { pageSizeOf } from './layout/slide.js';
import type { DocumentOptions, HtmlOptions, ImageOptions, SvgOptions } from './options.js';
import { htmlPage } from './output/html.js';
import { PDF_PIXELS_PER_POINT, PdfWriter, type PdfKitModule } from './output/pdf.js';
import { loadPeer, RESVG, type ResvgModule } from './output/peers.js';
import { checkPixels, pixelSize, rasterize } from './output/raster.js';
import { SvgWriter } from './output/svg.js';
import type { Size } from './scene/scene.js';
import { checkOptions, Session } from './session.js';

const SCREEN_PIXELS_PER_POINT = 96 / 72;

function partOfSlide(slide: BaseSlide): Part {
  return requirePart(checkInstance<BaseSlide>('The slide', slide, BaseSlide).xml, 'The slide');
}

/** The size in pixels that options ask for. */
export function requestedSize(subject: Size, options: ImageOptions, defaultScale = SCREEN_PIXELS_PER_POINT): Size {
  const [width, height] = (['width', 'height'] as const).map((side) => {
    const pixels = checkOptions(options)[side];
    if (pixels === undefined || (typeof pixels === 'number' && pixels >= 1 && pixels < Infinity)) return pixels;
    throw invalidValue(side, pixels, 'a number of pixels, 1 or more');
  });
  return pixelSize(subject, width, height, defaultScale);
}

function chosenSlides(pres: Presentation, options: DocumentOptions): number[] {
  const { slides: all } = checkInstance('The presentation', pres, Presentation);
  const { slides, includeHidden = false } = checkOptions(options);
  checkBoolean('includeHidden', includeHidden);
  if (slides === undefined)
    return all.toArray().flatMap((slide, index) => (includeHidden || !slide.hidden ? index : []));
  if (!Array.isArray(slides)) throw invalidValue('slides', slides, 'an array of positions');
  return [...new Set(slides.map((index) => checkInteger('A position in slides', index, 0, all.length - 1)))];
}

function titleOf(pres: Presentation, { title }: DocumentOptions): string {
  return checkString('title', title ?? pres.documentProperties.title ?? '');
}

function svgWriter(reader: 'viewer' | 'page', { textAsOutlines = false }: SvgOptions): SvgWriter {
  return new SvgWriter({ reader, textAsOutlines: checkBoolean('textAsOutlines', textAsOutlines) });
}

/** A slide, layout, master or notes page as an SVG document that refers to nothing outside itself. It works in a browser. */
export async function renderSvg(slide: BaseSlide, options: SvgOptions = {}): Promise<string> {
  const part = partOfSlide(slide);
  const size = requestedSize(pageSizeOf(part), options);
  const writer = svgWriter('viewer', options);
  return new Session(options).render(part, (scene) => writer.write(scene, size));
}

/** A slide, layout, master or notes page as a PNG file. It needs the package `@resvg/resvg-js`. */
export async function renderPng(slide: BaseSlide, options: ImageOptions = {}): Promise<Uint8Array> {
  const part = partOfSlide(slide);
  const page = pageSizeOf(part);
  const size = checkPixels(requestedSize(page, options));
  const session = new Session(options, { pixelsPerPoint: size.width / page.width, lacksCmyk: true });
  const resvg = await loadPeer<ResvgModule>(RESVG, 'PNG output');
  return session.render(part, (scene) => rasterize(resvg, scene, size));
}

/**
 * A deck as a PDF file, with selectable text and working links. It needs the package `pdfkit`, and
 * `@resvg/resvg-js` as well for shadows and other effects.
 */
export async function renderPdf(pres: Presentation, options: DocumentOptions = {}): Promise<Uint8Array> {
  const slides = chosenSlides(pres, options);
  if (slides.length === 0) throw invalidOperation('A PDF needs a page, but there is no slide to show.');
  const [session, title] = [new Session(options, { pixelsPerPoint: PDF_PIXELS_PER_POINT }), titleOf(pres, options)];
  const pdfkit = await loadPeer<PdfKitModule>('pdfkit', 'PDF output');
  const resvg = await loadPeer<ResvgModule>(RESVG, 'Effects').catch(() => undefined);
  const writer = new PdfWriter(pdfkit, resvg, slides, title, session.warner(undefined));
  for (const index of slides)
    await session.render(pres.slides.get(index).part, (scene) => writer.addPage(scene, index));
  session.flush();
  return writer.finish();
}

/** A deck as one web page that has no script and refers to nothing outside itself. It works in a browser. */
export async function renderHtml(pres: Presentation, options: HtmlOptions = {}): Promise<string> {
  const slides = chosenSlides(pres, options);
  const [session, writer, title] = [new Session(options), svgWriter('page', options), titleOf(pres, options)];
  const pictures = new Map<number, string>();
  for (const index of slides) {
    pictures.set(
      index,
      await session.render(pres.slides.get(index).part, (scene) => writer.write(scene, requestedSize(scene, {}))),
    );
  }
  return htmlPage(title, pictures);
}
