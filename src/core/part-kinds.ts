import type { PartKind } from '../opc/package.js';

/** The start of the standard's relationship types. */
export const OFFICE_RELATIONSHIP = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
/** The start of the relationship types of modern comments and their authors. */
export const MODERN_RELATIONSHIP = 'http://schemas.microsoft.com/office/2018/10/relationships';
/** The start of the standard's content types. */
export const OFFICE_CONTENT = 'application/vnd.openxmlformats-officedocument';

/** A kind of PresentationML part whose relationship and content type are named alike. */
export function presentationKind(type: string, name: string): PartKind {
  return {
    relationship: `${OFFICE_RELATIONSHIP}/${type}`,
    contentType: `${OFFICE_CONTENT}.presentationml.${type}+xml`,
    name,
  };
}

/** The parts that make up the structure of a deck. Each feature states its own further kinds. */
export const PartKinds = {
  presentation: {
    relationship: `${OFFICE_RELATIONSHIP}/officeDocument`,
    contentType: `${OFFICE_CONTENT}.presentationml.presentation.main+xml`,
    name: '/ppt/presentation.xml',
  },
  slide: presentationKind('slide', '/ppt/slides/slide#.xml'),
  slideLayout: presentationKind('slideLayout', '/ppt/slideLayouts/slideLayout#.xml'),
  slideMaster: presentationKind('slideMaster', '/ppt/slideMasters/slideMaster#.xml'),
  notesSlide: presentationKind('notesSlide', '/ppt/notesSlides/notesSlide#.xml'),
  notesMaster: presentationKind('notesMaster', '/ppt/notesMasters/notesMaster#.xml'),
  presProps: presentationKind('presProps', '/ppt/presProps.xml'),
  viewProps: presentationKind('viewProps', '/ppt/viewProps.xml'),
  tableStyles: presentationKind('tableStyles', '/ppt/tableStyles.xml'),
  theme: {
    relationship: `${OFFICE_RELATIONSHIP}/theme`,
    contentType: `${OFFICE_CONTENT}.theme+xml`,
    name: '/ppt/theme/theme#.xml',
  },
} as const satisfies Record<string, PartKind>;

/** The relationship to a picture. */
export const IMAGE_RELATIONSHIP = `${OFFICE_RELATIONSHIP}/image`;
/** The relationship to a deck's macros. */
export const VBA_RELATIONSHIP = 'http://schemas.microsoft.com/office/2006/relationships/vbaProject';
