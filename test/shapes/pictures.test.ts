import { expect } from 'chai';
import { expectError } from '../support/assertions.js';
import { jpeg, png } from '../support/images.js';
import { savedSlide } from '../support/saved-deck.js';
import { blankSlide, drawnPoint, expectClose, savedBox } from './saved-shapes.js';

describe('a picture frame', () => {
  it('takes the size or the proportions of its image', async () => {
    const { pres, shapes } = blankSlide();
    const image = pres.images.addImage(png(96, 48));
    const pictures = [
      shapes.addPicture(image, 1, 2),
      shapes.addPicture(image, 1, 2, 200),
      shapes.addPicture(image, 1, 2, undefined, 10),
    ];
    const slide = await savedSlide(pres);
    const natural = (96 * 72) / image.dpiX;
    expect(pictures.map((picture) => savedBox(slide, picture).slice(2))).to.deep.equal([
      [natural, natural / 2],
      [200, 100],
      [20, 10],
    ]);
  });

  it('is scaled relative to the part of the image that its crop shows', async () => {
    const { pres, shapes } = blankSlide();
    const picture = shapes.addPicture(pres.images.addImage(png(96, 48)), 0, 0);
    const { width, height } = picture;
    picture.pictureFormat.cropLeft = 50;
    expect([picture.relativeScaleWidth, picture.relativeScaleHeight]).to.deep.equal([2, 1]);
    Object.assign(picture, { relativeScaleWidth: 3, relativeScaleHeight: 0.5 });
    expectError(() => (picture.relativeScaleWidth = -1), 'INVALID_VALUE', /relativeScaleWidth/);

    const slide = await savedSlide(pres);
    expect(savedBox(slide, picture)).to.deep.equal([0, 0, width * 1.5, height / 2]);
    expect(slide.value('//a:srcRect/@l')).to.equal('50000');
  });

  it('shows a photo upright in its box, for every EXIF orientation', async () => {
    const { pres, shapes } = blankSlide();
    const [topLeft, topRight, bottomRight, bottomLeft] = [
      [10, 20],
      [210, 20],
      [210, 120],
      [10, 120],
    ];
    // Where EXIF says that the start and the end of the first stored row belong.
    const firstRows = [
      [topLeft, topRight],
      [topRight, topLeft],
      [bottomRight, bottomLeft],
      [bottomLeft, bottomRight],
      [topLeft, bottomLeft],
      [topRight, bottomRight],
      [bottomRight, topRight],
      [bottomLeft, topLeft],
    ];
    for (const at of firstRows.keys())
      shapes.addPictureFrame(
        'rect',
        10,
        20,
        200,
        100,
        pres.images.addImage(jpeg({ width: 40, height: 30, orientation: at + 1 })),
      );

    const slide = await savedSlide(pres);
    for (const [at, row] of firstRows.entries())
      expectClose(
        [0, 1].flatMap((end) => drawnPoint(slide, shapes[at], end, 0)),
        row.flat(),
      );
  });
});
