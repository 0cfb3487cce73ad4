import { partOf, type Part } from '../opc/part.js';
import { sameName } from '../xml/names.js';
import type { XmlNode } from '../xml/nodes.js';
import { isRetired } from './context.js';
import { PartKinds } from './part-kinds.js';
import { idAttributesIn, type IdAttribute } from './relationship-ids.js';

/** An element that names a slide, such as a jump. Without its slide it must go, or PowerPoint asks to repair the file. */
export class SlideLink {
  private readonly parent: XmlNode | undefined;
  private followers: XmlNode[] = [];
  /** The id that it was left with; `undefined` while it is cut. */
  private id: string | undefined;

  constructor(
    private readonly owner: Part,
    private readonly attribute: IdAttribute,
  ) {
    this.parent = attribute.element.parentNode;
    this.id = attribute.id;
  }

  /** Takes the element out, remembering its place. */
  cut(): void {
    const { element } = this.attribute;
    const siblings = this.parent?.childElements ?? [];
    this.followers = siblings.slice(siblings.indexOf(element) + 1);
    this.id = undefined;
    element.detach();
  }

  /** Makes it lead to a slide, putting it back if it was cut. It does nothing if the user has edited it since. */
  pointAt(slide: Part): void {
    const { owner, parent, attribute } = this;
    if (!parent || partOf(parent) !== owner || isRetired(parent)) return;
    const { element } = attribute;
    if (this.id === undefined) {
      if (parent.childElements.some(({ nodeName }) => sameName(nodeName, element.nodeName))) return;
      const follower = this.followers.find(({ parentNode }) => parentNode === parent);
      parent.insertBefore(element, follower);
    } else if (element.parentNode !== parent || attribute.id !== this.id) return;
    attribute.id = this.id = owner.relationships.reference(PartKinds.slide.relationship, slide);
  }
}

/** The elements of a part that name a relationship to a slide. */
export function slideLinksIn(owner: Part, id: string): SlideLink[] {
  const attributes = owner.isXml ? idAttributesIn(owner.xml) : [];
  return attributes.filter((attribute) => attribute.id === id).map((attribute) => new SlideLink(owner, attribute));
}
