import { posix } from 'node:path';
import JSZip from 'jszip';
import { XmlDocument } from './xml-document.js';

const keyOf = (name) => unescape(name).replaceAll('\\', '/').replace(/^\//, '').toLowerCase();

/** A saved file, read with JSZip's own codec and libxml2. Part names have no leading slash. */
export class SavedDeck {
  static async read(bytes) {
    const zip = await JSZip.loadAsync(bytes, { checkCRC32: true });
    const files = Object.values(zip.files).filter((file) => !file.dir);
    return new SavedDeck(
      bytes,
      new Map(await Promise.all(files.map(async (file) => [file.name, await file.async('nodebuffer')]))),
    );
  }

  constructor(bytes, files) {
    this.bytes = bytes;
    /** The inflated bytes of every entry, by name. */
    this.files = files;
    this.namesByKey = new Map([...files.keys()].map((name) => [keyOf(name), name]));
    this.documents = new Map();
  }

  get names() {
    return [...this.files.keys()];
  }

  /** The entry name that a part name stands for, if there is one. */
  entryName(name) {
    return this.namesByKey.get(keyOf(name));
  }

  /** An XML part. */
  part(name) {
    const entry = this.entryName(name);
    if (entry === undefined) throw new Error(`The saved deck has no ${name}`);
    if (!this.documents.has(entry)) this.documents.set(entry, new XmlDocument(this.files.get(entry)));
    return this.documents.get(entry);
  }

  contentType(name) {
    if (!this.types) {
      const table = this.part('[Content_Types].xml');
      const entries = (xpath, key) =>
        table.find(xpath).map((it) => [keyOf(it.attr(key).value()), it.attr('ContentType').value()]);
      this.types = {
        overrides: new Map(entries('//ct:Override', 'PartName')),
        defaults: new Map(entries('//ct:Default', 'Extension')),
      };
    }
    return this.types.overrides.get(keyOf(name)) ?? this.types.defaults.get(keyOf(name).split('.').pop());
  }

  /** The relationships of a part, or of the package for `''`. `kind` is the last word of the type. */
  relationships(name) {
    const holder = posix.join(posix.dirname(name), '_rels', `${posix.basename(name)}.rels`);
    if (this.entryName(holder) === undefined) return [];
    return this.part(holder)
      .find('//rel:Relationship')
      .map((element) => {
        const [id, type, target, mode] = ['Id', 'Type', 'Target', 'TargetMode'].map((key) =>
          element.attr(key)?.value(),
        );
        const external = mode === 'External';
        const part = external ? undefined : this.entryName(posix.resolve('/', posix.dirname(name), target));
        return { id, type, kind: type.split('/').pop(), target, external, part };
      });
  }

  /** The names of the parts that `name` relates to by a kind such as `'slideLayout'`. */
  related(name, kind) {
    return this.relationships(name).flatMap((it) => (it.kind === kind && it.part !== undefined ? it.part : []));
  }

  get mainName() {
    return this.related('', 'officeDocument')[0];
  }

  get presentation() {
    return this.part(this.mainName);
  }

  /** The names of the slide parts, in the order of the show. */
  get slideNames() {
    const targets = new Map(this.relationships(this.mainName).map(({ id, part }) => [id, part]));
    return this.presentation.values('/*/p:sldIdLst/p:sldId/@r:id').map((id) => targets.get(id));
  }

  slide(index = 0) {
    return this.part(this.slideNames[index]);
  }

  /** The names of the entries that are new, gone or different, compared with another deck. */
  differencesFrom(other) {
    const names = new Set([...this.names, ...other.names]);
    return [...names]
      .filter((name) => !this.files.has(name) || !other.files.get(name)?.equals(this.files.get(name)))
      .sort();
  }
}

/** Saves a presentation and reads it back with other code. The hooks also check the XSDs and the package rules. */
export async function savedDeck(pres, formatOrOptions) {
  return SavedDeck.read(await pres.toBytes(formatOrOptions));
}

/** One slide of a saved presentation. */
export async function savedSlide(pres, index = 0) {
  return (await savedDeck(pres)).slide(index);
}

/** A copy of a deck's bytes with entries replaced (text or bytes), edited (a function of the text) or removed (`null`). */
export async function alteredDeck(bytes, changes) {
  const zip = await JSZip.loadAsync(bytes);
  for (const [name, change] of Object.entries(changes)) {
    if (change === null) zip.remove(name);
    else {
      const before = typeof change === 'function' ? await zip.file(name).async('string') : undefined;
      const content = typeof change === 'function' ? change(before) : change;
      if (content === before) throw new Error(`The change to ${name} changed nothing`);
      zip.file(name, content, { createFolders: false });
    }
  }
  return zip.generateAsync({ type: 'uint8array', compression: 'DEFLATE' });
}

/** A Transitional deck respelled as Strict. */
export async function strictDeck(bytes) {
  const uri = /http:\/\/schemas\.openxmlformats\.org\/(presentationml|drawingml|officeDocument)\/2006\/([\w/-]+)/g;
  const respell = (text) =>
    text.replace(
      uri,
      (_, family, rest) => `http://purl.oclc.org/ooxml/${family}/${rest.replace('-properties', 'Properties')}`,
    );
  const { files } = await SavedDeck.read(bytes);
  const markup = [...files].filter(([name]) => /\.(xml|rels)$/.test(name));
  return alteredDeck(bytes, Object.fromEntries(markup.map(([name, content]) => [name, respell(content.toString())])));
}
