import { create, type Font } from 'fontkit';
import { invalidOperation, invalidValue } from '../../errors.js';
import { pathOf } from '../../platform/io.js';
import { node, type NodeModules } from '../../platform/node.js';
import { attempt } from '../attempt.js';
import { cached, once } from '../../core/cache.js';
import { cmapCovers, describeFonts, type FontDescription, type ReadRange } from './sfnt.js';

/** A font file's bytes, or the path or file URL of a font file or of a folder of them. */
export type FontSource = Uint8Array | ArrayBuffer | string | URL;

/** A font that can be chosen without loading it. */
export interface FontEntry extends FontDescription {
  readonly path: string | undefined;
  covers(codePoint: number): boolean;
  /** The font, or `undefined` if its file is damaged. */
  load(): Font | undefined;
}

const FONT_FILE = /\.(ttf|otf|ttc|otc)$/i;
const DEEPEST_FOLDER = 8;
const LARGEST_TABLE = 1 << 22;

function fontsIn(bytes: Uint8Array): Font[] {
  const opened = create(bytes);
  return 'fonts' in opened ? opened.fonts : [opened];
}

function withFile<T>({ fsSync }: NodeModules, path: string, work: (read: ReadRange) => T): T | undefined {
  return attempt(() => {
    const file = fsSync.openSync(path, 'r');
    try {
      return work((offset, length) => {
        const bytes = new Uint8Array(Math.min(length, LARGEST_TABLE));
        return new DataView(bytes.buffer, 0, fsSync.readSync(file, bytes, 0, bytes.length, offset));
      });
    } finally {
      fsSync.closeSync(file);
    }
  });
}

function indexFile(modules: NodeModules, path: string): FontEntry[] {
  const fonts = once(() => attempt(() => fontsIn(modules.fsSync.readFileSync(path))));
  return (withFile(modules, path, describeFonts) ?? []).map((font) => {
    const cmap = once(() => withFile(modules, path, (read) => read(font.cmap.offset, font.cmap.length)));
    const covers = (codePoint: number): boolean => {
      const table = cmap();
      return table !== undefined && attempt(() => cmapCovers(table, codePoint)) === true;
    };
    return { ...font, path, covers, load: () => fonts()?.[font.indexInFile] };
  });
}

function indexFolder(modules: NodeModules, folder: string, depth = 0): FontEntry[] {
  const names = depth > DEEPEST_FOLDER ? [] : (attempt(() => modules.fsSync.readdirSync(folder)) ?? []);
  return names.sort().flatMap((name) => {
    const path = modules.path.join(folder, name);
    return FONT_FILE.test(name) ? indexFile(modules, path) : indexFolder(modules, path, depth + 1);
  });
}

function systemFolders({ os, path }: NodeModules): string[] {
  const home = attempt(() => os.homedir());
  const inHome = (...folders: string[]): string[] => (home ? folders.map((folder) => path.join(home, folder)) : []);
  if (process.platform === 'win32') {
    return [
      path.join(process.env.WINDIR ?? 'C:\\Windows', 'Fonts'),
      ...inHome('AppData/Local/Microsoft/Windows/Fonts'),
    ];
  }
  if (process.platform === 'darwin') return ['/System/Library/Fonts', '/Library/Fonts', ...inHome('Library/Fonts')];
  return ['/usr/share/fonts', '/usr/local/share/fonts', ...inHome('.local/share/fonts', '.fonts')];
}

/** The fonts that are installed; none in a browser. They are listed once for the life of the process. */
export const systemFonts = once((): readonly FontEntry[] => {
  const modules = node;
  return modules ? systemFolders(modules).flatMap((folder) => indexFolder(modules, folder)) : [];
});

function entryOf(font: Font, path: string | undefined): FontEntry {
  // Old fonts have no such table, although the types promise one.
  const metrics = font['OS/2'] as Font['OS/2'] | undefined;
  return {
    families: [font.familyName ?? ''],
    otherNames: [font.getName('preferredFamily'), font.fullName].flatMap((name) => name ?? []),
    weight: metrics?.usWeightClass ?? 400,
    stretch: metrics?.usWidthClass ?? 5,
    italic: metrics?.fsSelection.italic ?? false,
    path,
    covers: (codePoint) => attempt(() => font.hasGlyphForCodePoint(codePoint)) === true,
    load: () => font,
  };
}

function entriesOf(bytes: Uint8Array, path?: string): FontEntry[] {
  const entries = attempt(() => fontsIn(bytes).map((font) => entryOf(font, path)));
  if (!entries) throw invalidValue('A font', path ?? bytes, 'a TrueType, OpenType, WOFF or WOFF2 font');
  return entries;
}

const byPath = new Map<string, readonly FontEntry[]>();
const byBytes = new WeakMap<object, readonly FontEntry[]>();

/** The fonts that a caller supplies. Each source is read once. */
export function fontsFrom(source: FontSource): readonly FontEntry[] {
  if (ArrayBuffer.isView(source) || source instanceof ArrayBuffer) {
    return cached(byBytes, source, () => entriesOf(new Uint8Array(source)));
  }
  const [path, modules] = [pathOf(source), node];
  if (path === undefined) throw invalidValue('A font', source, 'bytes, or the path of a file or folder');
  if (!modules) throw invalidOperation('Paths need a file system. In a browser, pass the bytes of a font.');
  return cached(byPath, modules.path.resolve(path), () =>
    modules.fsSync.statSync(path).isDirectory()
      ? indexFolder(modules, path)
      : entriesOf(modules.fsSync.readFileSync(path), path),
  );
}
