// Part names are absolute and use forward slashes, as in `/ppt/slides/slide1.xml`. They are names
// within the package only, and are never used as paths on a disk.

/** The name of the content-types entry. */
export const CONTENT_TYPES_NAME = '/[Content_Types].xml';
/** The name that stands for the package itself, as the source of relationships. */
export const PACKAGE_NAME = '/';

function decodePercents(name: string): string {
  return name.replace(/(?:%[\dA-F]{2})+/gi, (escaped) => {
    try {
      return decodeURIComponent(escaped);
    } catch {
      return escaped;
    }
  });
}

/** The part name of a zip entry or of a content-type override. */
export function partNameOf(entryName: string): string {
  const name = entryName.replaceAll('\\', '/');
  return name.startsWith('/') ? name : `/${name}`;
}

/** What two spellings of one name share: case and percent-escapes do not count. */
export function keyOf(name: string): string {
  return (name.includes('%') ? decodePercents(name) : name).toLowerCase();
}

/** The extension of a name, in lower case and without the dot. */
export function extensionOf(name: string): string {
  return /\.([^./]*)$/.exec(name)?.[1]?.toLowerCase() ?? '';
}

/** The name of the part that holds the relationships of `name`. */
export function relationshipsNameOf(name: string): string {
  const slash = name.lastIndexOf('/') + 1;
  return `${name.slice(0, slash)}_rels/${name.slice(slash)}.rels`;
}

/** Whether a name is that of a relationships part. */
export function isRelationshipsName(name: string): boolean {
  return /\/_rels\/[^/]*\.rels$/i.test(name);
}

/** The part name that a relationship's target stands for. */
export function resolveTarget(source: string, target: string): string {
  const path = target.replaceAll('\\', '/').replace(/#.*/s, '');
  const segments = path.startsWith('/') ? [] : source.split('/').slice(1, -1);
  for (const segment of path.split('/')) {
    if (segment === '..') segments.pop();
    else if (segment !== '.' && segment !== '') segments.push(segment);
  }
  return `/${segments.join('/')}`;
}

/** The target by which `source` reaches the part `name`. */
export function relativeTarget(source: string, name: string): string {
  const [from, to] = [source.split('/').slice(1, -1), name.split('/').slice(1)];
  let shared = 0;
  while (shared < from.length && shared < to.length - 1 && from[shared] === to[shared]) shared++;
  return '../'.repeat(from.length - shared) + to.slice(shared).join('/');
}

/** Whether a name is fit for a new part. */
export function isLegalPartName(name: string): boolean {
  return /^(?:\/(?:[\w.~!$&'()*+,;=:@-]|%[\dA-F]{2})+(?<!\.))+$/i.test(name) && !isRelationshipsName(name);
}
