import * as p from '../../generated/p.js';
import { checkBoolean } from '../core/checks.js';
import { checkOptions } from '../core/options.js';
import { requirePart } from '../core/context.js';
import { oleObjectsOf } from '../core/shape-elements.js';
import { imageOfPart, type PPImage } from '../drawing/images/pp-image.js';
import { invalidOperation } from '../errors.js';
import { partOf, type Part } from '../opc/part.js';
import type { Relationship } from '../opc/relationships.js';
import type { Placement } from '../shapes/frame.js';
import { newGraphicFrame } from '../shapes/graphic-frame.js';
import { newPicture } from '../shapes/picture-frame.js';
import type { ShapeList } from '../shapes/shape-list.js';
import { Shape } from '../shapes/shape.js';
import { OLE_URI, olePreviewOf } from './ole-elements.js';
import { extractFile, toStoredFile, type StoredFile } from './ole-files.js';
import type { EmbeddedFile } from './ole-package.js';
import { previewFill, type PreviewInput } from './previews.js';

/** How a new OLE object is shown. */
export interface OleObjectOptions {
  /** The picture that stands for the file. By default a plain page symbol. */
  preview?: PreviewInput | undefined;
  /** Whether the picture is an icon, which a program that opens the file leaves alone. By default, if no `preview` is given. */
  showAsIcon?: boolean | undefined;
}

function embedding({ progId, kind, bytes }: StoredFile, slide: Part): p.CT_OleObjectInit {
  return { id: slide.relationships.reference(kind.relationship, slide.package.createPart(kind, bytes)), progId };
}

/** A file of another program, embedded or linked, and shown as a picture. It is never opened or run. */
export class OleObjectFrame extends Shape<p.CT_GraphicalObjectFrame> {
  /** Always `'ole'`. */
  readonly kind = 'ole';

  /** The program that opens the object, such as `Excel.Sheet.12`. A file of any other type is a `Package`. */
  get progId(): string | undefined {
    return this.object?.progId;
  }

  /** The path or URL of a linked file; `undefined` for an embedded one. The library never fetches it. */
  get linkPathLong(): string | undefined {
    const { relationship } = this;
    return relationship?.isExternal ? relationship.target : undefined;
  }

  /** A copy of the object as the deck stores it; `undefined` for a linked one. */
  get binaryData(): Uint8Array | undefined {
    return this.relationship?.part?.bytes;
  }

  /** Whether the picture is an icon rather than a view of the content. */
  get showAsIcon(): boolean {
    return this.object?.showAsIcon ?? false;
  }
  set showAsIcon(showAsIcon: boolean) {
    checkBoolean('showAsIcon', showAsIcon);
    for (const object of this.writableObjects()) object.showAsIcon = showAsIcon || undefined;
  }

  /** The picture that stands for the object. */
  get preview(): PPImage | undefined {
    const part = olePreviewOf(this.xml);
    return part && imageOfPart(part);
  }
  set preview(preview: PreviewInput | undefined) {
    const object = this.writableObjects().at(-1);
    const { off, ext } = this.xml.xfrm;
    const blipFill = previewFill('preview', preview, 'file', this, requirePart(this.xml, 'The OLE object'));
    if (!object) return;
    // Any other branch would go on showing the picture in the slide's legacy drawing.
    const { graphicData } = this.xml.graphic;
    for (const child of graphicData.childElements) child.detach();
    Object.assign(graphicData.append(object), {
      spid: undefined,
      pic: newPicture({ id: 0, name: '' }, { off, ext }, blipFill),
    });
  }

  /** The embedded file, taken out of its OLE wrapper where that is known; `undefined` for a linked one. */
  extractFile(): EmbeddedFile | undefined {
    const part = this.relationship?.part;
    return part && extractFile(part, this.progId, this.object?.name ?? '');
  }

  /** Embeds another file, of any type, in place of the present one. The preview stays as it is. */
  replaceFile(file: EmbeddedFile): void {
    const [stored, objects] = [toStoredFile(file), this.writableObjects()];
    const attributes = embedding(stored, requirePart(this.xml, 'The OLE object'));
    for (const object of objects) {
      Object.assign(object, attributes, { name: file.name });
      object.getOrAdd('embed');
    }
  }

  private get object(): p.CT_OleObject | undefined {
    return oleObjectsOf(this.xml)[0];
  }

  private get relationship(): Relationship | undefined {
    return partOf(this.xml)?.relationships.get(this.object?.id);
  }

  private writableObjects(): p.CT_OleObject[] {
    const objects = oleObjectsOf(this.xml);
    if (objects.length === 0) throw invalidOperation('The frame holds no OLE object.');
    return objects;
  }
}

const LARGEST_IMAGE_SIDE = 2 ** 31 - 1;

/** Embeds a file in a list of shapes. */
export function addOleObjectFrame(
  shapes: ShapeList,
  xfrm: Placement,
  file: EmbeddedFile,
  options: OleObjectOptions = {},
): OleObjectFrame {
  const stored = toStoredFile(file);
  const { preview, showAsIcon = preview === undefined } = checkOptions(options, ['preview', 'showAsIcon']);
  checkBoolean('showAsIcon', showAsIcon);
  const { cx, cy } = xfrm.ext;
  return shapes.place(OleObjectFrame, 'Object', undefined, (cNvPr, slide) => {
    const pic = newPicture(
      { id: 0, name: '' },
      xfrm,
      previewFill('preview', preview, 'file', { width: cx, height: cy }, slide),
    );
    const size = { imgW: Math.min(cx, LARGEST_IMAGE_SIDE), imgH: Math.min(cy, LARGEST_IMAGE_SIDE) };
    const object = new p.CT_OleObject({
      name: file.name,
      showAsIcon: showAsIcon || undefined,
      ...embedding(stored, slide),
      ...size,
      embed: {},
      pic,
    });
    return newGraphicFrame(cNvPr, xfrm, OLE_URI, object);
  });
}
