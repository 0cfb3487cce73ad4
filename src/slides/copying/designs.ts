import * as p from '../../../generated/p.js';
import { deckOf } from '../../core/context.js';
import { PartCopier } from '../../core/copy-parts.js';
import { PartKinds } from '../../core/part-kinds.js';
import { unlessBroken } from '../../core/unless-broken.js';
import type { Part } from '../../opc/part.js';
import type { Presentation } from '../../presentation.js';
import { importTableStyles } from '../../tables/table-styles.js';
import type { BaseSlide } from '../base-slide.js';
import { layoutsOf } from '../masters/layout-collection.js';
import type { LayoutSlide } from '../masters/layout-slide.js';
import type { MasterSlide } from '../masters/master-slide.js';
import { copyMasterPage, copyPage } from './copy-page.js';
import { fingerprintOf } from './fingerprint.js';
import { relink } from './links.js';
import { textDefaultsBetween, type TextDefaults } from './text-defaults.js';

/** Remembers which page here stands for a page of another deck, by that page's content and not its identity. */
class Counterparts<T extends BaseSlide> {
  private readonly known = new Map<string, T>();

  /** The page that `source` was brought as, even if it has been edited since, or else an identical candidate. */
  find(source: T, defaults: TextDefaults, candidates: readonly T[]): T | undefined {
    const known = this.known.get(fingerprintOf(source.part) + defaults.key);
    if (known && !known.isRemoved) return known;
    const wanted = fingerprintOf(source.part, defaults.applyTo(source.xml.clone()));
    const identical = candidates.find(({ part }) => unlessBroken(() => fingerprintOf(part)) === wanted);
    return identical && this.note(source, defaults, identical);
  }

  note(source: T, defaults: TextDefaults, page: T): T {
    if (source.part.package !== page.part.package) this.known.set(fingerprintOf(source.part) + defaults.key, page);
    return page;
  }
}

/** Brings masters and layouts into one deck, each once. */
class Designs {
  private readonly masters = new Counterparts<MasterSlide>();
  private readonly layouts = new WeakMap<MasterSlide, Counterparts<LayoutSlide>>();

  constructor(private readonly presentation: Presentation) {}

  /** The layout here that looks like one of another deck, whose text has `defaults`. It is brought if there is none. */
  layoutFor(source: LayoutSlide, defaults: TextDefaults): LayoutSlide {
    const master = this.findMaster(source.masterSlide, defaults) ?? this.cloneMaster(source.masterSlide);
    const layouts = this.layoutsAt(master);
    return (
      layouts.find(source, defaults, layoutsOf(master)) ??
      layouts.note(source, defaults, this.addLayout(source, master))
    );
  }

  /** Adds a copy of a layout to `master`, or else to the counterpart of its own master. */
  cloneLayout(source: LayoutSlide, master?: MasterSlide): LayoutSlide {
    const defaults = this.defaultsFor(source);
    const { name } = source;
    const isHere = source.presentation === this.presentation;
    const host = master ?? (isHere ? source.masterSlide : this.findMaster(source.masterSlide, defaults));
    if (!host) return this.layoutFor(source, defaults);
    let unique = name;
    for (let count = 1; host.layoutSlides.getByName(unique); count++) unique = `${count}_${name}`;
    return Object.assign(this.addLayout(source, host), { name: unique });
  }

  /** Adds a copy of a master and of those of its layouts that can be read. */
  cloneMaster(source: MasterSlide): MasterSlide {
    const defaults = this.defaultsFor(source);
    const copier = this.newCopier();
    const part = copyMasterPage(source, PartKinds.slideMaster, copier);
    part.xmlAs(p.CT_SlideMaster).sldLayoutIdLst = undefined;
    // Each layout has a copier of its own, so that it shares with the others no part that it can edit.
    const copiers = [copier];
    const layouts = source.layoutSlides.toArray().flatMap((layout) => {
      const own = this.newCopier();
      copiers.push(own);
      return unlessBroken(() => ({ layout, copy: copyPage(layout, PartKinds.slideLayout, own) })) ?? [];
    });
    const master = this.adopt(source, this.presentation.masters.enlist(part), defaults);
    for (const { layout, copy } of layouts) {
      this.layoutsAt(master).note(layout, defaults, this.adopt(layout, master.enlist(copy), defaults));
    }
    relink(
      part,
      copiers.flatMap(({ links }) => links),
    );
    return this.masters.note(source, defaults, master);
  }

  private addLayout(source: LayoutSlide, master: MasterSlide): LayoutSlide {
    const copier = this.newCopier();
    const layout = master.enlist(copyPage(source, PartKinds.slideLayout, copier));
    relink(layout.part, copier.links);
    return this.adopt(source, layout, this.defaultsFor(source));
  }

  private adopt<T extends BaseSlide>(source: T, copy: T, defaults: TextDefaults): T {
    importTableStyles(defaults.applyTo(copy.xml), source.part, copy.part);
    return copy;
  }

  private findMaster(source: MasterSlide, defaults: TextDefaults): MasterSlide | undefined {
    return this.masters.find(source, defaults, this.presentation.masters.list.pages);
  }

  private layoutsAt(master: MasterSlide): Counterparts<LayoutSlide> {
    const layouts = this.layouts.get(master) ?? new Counterparts<LayoutSlide>();
    this.layouts.set(master, layouts);
    return layouts;
  }

  private defaultsFor(source: BaseSlide): TextDefaults {
    return textDefaultsBetween(source.part, this.presentation.part);
  }

  private newCopier(): PartCopier {
    return new PartCopier(this.presentation.package);
  }
}

const designs = new WeakMap<Presentation, Designs>();

/** What brings masters and layouts into the deck of a part. */
export function designsOf(part: Part): Designs {
  const { presentation } = deckOf(part);
  const known = designs.get(presentation) ?? new Designs(presentation);
  designs.set(presentation, known);
  return known;
}
