import type * as resvg from '@resvg/resvg-js';
import { PptxError } from '../../errors.js';

export type ResvgModule = typeof resvg;

export const RESVG = '@resvg/resvg-js';

/**
 * Loads an optional peer dependency. The name is not a literal in the import, so that bundlers
 * leave it alone and an application that makes only SVG need not install it.
 */
export async function loadPeer<Module>(name: string, purpose: string): Promise<Module> {
  try {
    // The caller names the type that the package declares.
    return (await import(/* webpackIgnore: true */ /* @vite-ignore */ name)) as Module;
  } catch (cause) {
    const message = `${purpose} needs Node.js and the package ${name}. Install it with: npm install ${name}`;
    throw new PptxError('INVALID_OPERATION', message, { cause });
  }
}
