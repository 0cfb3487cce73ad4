// Drawing slides without Office, and fitting text to its box.

export type { FontSource } from './fonts/sources.js';
export type { DocumentOptions, HtmlOptions, ImageOptions, RenderOptions, SvgOptions } from './options.js';
export { renderHtml, renderPdf, renderPng, renderSvg } from './render.js';
export type { RenderWarning, RenderWarningCode } from './warnings.js';
