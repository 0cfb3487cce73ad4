// Drawing slides without Office, and fitting text to its box.

export { fitText, measureText, type TextMeasurement } from './fit.js';
export type { FontSource } from './fonts/sources.js';
export type { DocumentOptions, HtmlOptions, ImageOptions, RenderOptions, SvgOptions } from './options.js';
export { renderHtml, renderPdf, renderPng, renderSvg } from './render.js';
export { addSvgFallbacks, rasterizeSvg } from './svg-fallbacks.js';
export type { RenderWarning, RenderWarningCode } from './warnings.js';
