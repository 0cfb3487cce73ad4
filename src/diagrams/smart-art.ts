import type * as dgm from '../../generated/dgm.js';
import type * as dsp from '../../generated/dsp.js';
import type * as p from '../../generated/p.js';
import { checkString } from '../core/checks.js';
import { Collection } from '../core/collection.js';
import { facadeOf } from '../core/context.js';
import { derived } from '../core/derived.js';
import { invalidOperation } from '../errors.js';
import { Shape } from '../shapes/shape.js';
import type { TextSource } from '../text/search.js';
import { documentPointOf, setTextOfPoint, textOfPoint, treeOf, type TreePoint } from './data-model.js';
import { cachedDrawingOf, dataModelOf } from './diagram-parts.js';

const placesIn = derived((model: dgm.CT_DataModel) => new Map(treeOf(model).map((place) => [place.point, place])));

/** One node of a diagram: a line of PowerPoint's text pane. */
export class SmartArtNode {
  /** The nodes directly below this one. */
  readonly childNodes: SmartArtNodeCollection;

  /** @internal */
  constructor(
    /** The generated `dgm:pt` element. */
    readonly xml: dgm.CT_Pt,
    private readonly diagram: SmartArt,
  ) {
    this.childNodes = new SmartArtNodeCollection(diagram, ({ parent }) => parent === xml);
  }

  /** The node above this one; `undefined` at the top. */
  get parentNode(): SmartArtNode | undefined {
    const parent = this.place?.parent;
    return parent && nodeOf(parent, this.diagram);
  }

  /** How many nodes are above this one. */
  get level(): number {
    return this.place?.level ?? 0;
  }

  /** Whether the node is an assistant in an organisation chart. */
  get isAssistant(): boolean {
    return this.xml.type === 'asst';
  }

  /** The text. Setting it changes the data and the cached drawing alike, but does not lay the diagram out again. */
  get text(): string {
    return textOfPoint(this.xml);
  }
  set text(text: string) {
    checkString('text', text);
    const { dataXml, drawingXml } = this.diagram;
    if (!dataXml || !this.place) throw invalidOperation('The node is not in a presentation: it has been removed.');
    setTextOfPoint(dataXml, drawingXml, this.xml, text);
  }

  private get place(): TreePoint | undefined {
    const { dataXml } = this.diagram;
    return dataXml && placesIn(dataXml).get(this.xml);
  }
}

function nodeOf(point: dgm.CT_Pt, diagram: SmartArt): SmartArtNode {
  return facadeOf(point, SmartArtNode, () => new SmartArtNode(point, diagram));
}

/** Nodes of a diagram, in the order of the text pane. */
export class SmartArtNodeCollection extends Collection<SmartArtNode> {
  private readonly nodesIn = derived((model: dgm.CT_DataModel) =>
    [...placesIn(model).values()].filter(this.includes).map(({ point }) => nodeOf(point, this.diagram)),
  );

  /** @internal */
  constructor(
    private readonly diagram: SmartArt,
    private readonly includes: (place: TreePoint) => boolean,
  ) {
    super();
  }

  /** @internal */
  protected items(): readonly SmartArtNode[] {
    const { dataXml } = this.diagram;
    return dataXml ? this.nodesIn(dataXml) : [];
  }
}

/** A SmartArt diagram. Its text can be changed; its nodes and layout are kept as they are. */
export class SmartArt extends Shape<p.CT_GraphicalObjectFrame> {
  /** Always `'smartArt'`. */
  readonly kind = 'smartArt';
  /** The nodes at the top of the tree. */
  readonly nodes: SmartArtNodeCollection = new SmartArtNodeCollection(this, ({ level }) => level === 0);
  /** Every node, each before its children. */
  readonly allNodes: SmartArtNodeCollection = new SmartArtNodeCollection(this, () => true);

  /** The id of the layout, such as `urn:microsoft.com/office/officeart/2005/8/layout/orgChart1`. */
  get layoutId(): string | undefined {
    return documentPointOf(this.dataXml)?.prSet?.loTypeId;
  }

  /** The generated `dgm:dataModel` element, unless the file lacks it. */
  get dataXml(): dgm.CT_DataModel | undefined {
    return dataModelOf(this.xml);
  }

  /** The generated `dsp:drawing` element: the shapes that PowerPoint last laid out. Older decks have none. */
  get drawingXml(): dsp.CT_Drawing | undefined {
    return cachedDrawingOf(this.xml);
  }

  /** @internal */
  override textSource(): TextSource {
    const { dataXml, drawingXml } = this;
    return dataXml ? { shown: dataXml, copies: drawingXml ? [drawingXml] : [], owner: this.xml } : [];
  }
}
