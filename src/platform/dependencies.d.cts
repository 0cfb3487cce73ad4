import type * as fflateModule from 'fflate';
import type { PNG } from 'image-size/types/png';
import type JSZip from 'jszip';

/** The zip container. */
export function jszip(): typeof JSZip;
/** Synchronous zip and zlib. */
export function fflate(): typeof fflateModule;
/** What reads the dimensions of each image format. */
export function imageReaders(): Record<'bmp' | 'gif' | 'png' | 'webp', typeof PNG>;
