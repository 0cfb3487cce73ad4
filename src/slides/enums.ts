import type { EnumValue } from '../core/checks.js';

/** The arrangement that a layout stands for. */
export const SlideLayoutType = {
  CUSTOM: 'cust',
  TITLE: 'title',
  TEXT: 'tx',
  TWO_COLUMN_TEXT: 'twoColTx',
  TABLE: 'tbl',
  TEXT_AND_CHART: 'txAndChart',
  CHART_AND_TEXT: 'chartAndTx',
  DIAGRAM: 'dgm',
  CHART: 'chart',
  TEXT_AND_CLIP_ART: 'txAndClipArt',
  CLIP_ART_AND_TEXT: 'clipArtAndTx',
  TITLE_ONLY: 'titleOnly',
  BLANK: 'blank',
  TEXT_AND_OBJECT: 'txAndObj',
  OBJECT_AND_TEXT: 'objAndTx',
  OBJECT: 'objOnly',
  TITLE_AND_OBJECT: 'obj',
  TEXT_AND_MEDIA: 'txAndMedia',
  MEDIA_AND_TEXT: 'mediaAndTx',
  OBJECT_OVER_TEXT: 'objOverTx',
  TEXT_OVER_OBJECT: 'txOverObj',
  TEXT_AND_TWO_OBJECTS: 'txAndTwoObj',
  TWO_OBJECTS_AND_TEXT: 'twoObjAndTx',
  TWO_OBJECTS_OVER_TEXT: 'twoObjOverTx',
  FOUR_OBJECTS: 'fourObj',
  VERTICAL_TEXT: 'vertTx',
  CLIP_ART_AND_VERTICAL_TEXT: 'clipArtAndVertTx',
  VERTICAL_TITLE_AND_TEXT: 'vertTitleAndTx',
  VERTICAL_TITLE_AND_TEXT_OVER_CHART: 'vertTitleAndTxOverChart',
  TWO_OBJECTS: 'twoObj',
  OBJECT_AND_TWO_OBJECT: 'objAndTwoObj',
  TWO_OBJECTS_AND_OBJECT: 'twoObjAndObj',
  SECTION_HEADER: 'secHead',
  TWO_TEXT_AND_TWO_OBJECTS: 'twoTxTwoObj',
  TITLE_OBJECT_AND_CAPTION: 'objTx',
  PICTURE_AND_CAPTION: 'picTx',
} as const;
/** A value of {@link SlideLayoutType}. */
export type SlideLayoutType = EnumValue<typeof SlideLayoutType>;

/** Where a background comes from: a style of the theme, or a fill of its own. */
export const BackgroundType = {
  NOT_DEFINED: undefined,
  THEMED: 'themed',
  OWN_BACKGROUND: 'own',
} as const;
/** A value of {@link BackgroundType}. */
export type BackgroundType = EnumValue<typeof BackgroundType>;
