import * as a from '../../generated/a.js';
import { percent } from '../core/units.js';
import { invalidValue } from '../errors.js';
import { Format } from './format.js';
import { imageIn, linkImage, linkIn, showImage } from './images/blip.js';
import type { PPImage } from './images/pp-image.js';

/** The image of a picture frame, a picture fill or a picture bullet. */
export class Picture extends Format<a.CT_Blip> {
  /** The embedded image, from `pres.images`. Setting it changes this picture only, and ends any link. */
  get image(): PPImage | undefined {
    const { xml } = this;
    return xml && imageIn(xml);
  }
  set image(image: PPImage | undefined) {
    showImage(this.element(), image);
    if (image) {
      linkImage(this.element(), undefined);
      this.afterWrite?.();
    }
  }

  /** The path or URL of a linked image. The library never fetches it. */
  get linkPathLong(): string | undefined {
    const { xml } = this;
    return xml && linkIn(xml);
  }
  set linkPathLong(link: string | undefined) {
    if (link !== undefined && (typeof link !== 'string' || link.trim() === '')) {
      throw invalidValue('linkPathLong', link, 'a path or URL');
    }
    linkImage(this.element(), link);
    if (link) this.afterWrite?.();
  }

  /** The opacity, in percent from 0 (transparent) to 100. A picture without one is opaque. */
  get alpha(): number | undefined {
    return percent.read(this.xml?.alphaModFix[0]?.amt);
  }
  set alpha(value: number | undefined) {
    const amt = percent.write('alpha', value, a.ST_PositiveFixedPercentage);
    if (amt !== undefined) this.set('alphaModFix', [new a.CT_AlphaModulateFixedEffect({ amt })]);
    else this.xml?.remove('alphaModFix');
  }
}
