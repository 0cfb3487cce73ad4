export { BaseSlide } from './base-slide.js';
export { Slide } from './slide.js';
export { SlideCollection } from './slide-collection.js';
