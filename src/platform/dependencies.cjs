// Each dependency is loaded on its first use, which most programs never come to for most of them. This file is
// CommonJS because `require` is the one way to load late that is synchronous and that bundlers can follow.

// JSZip's own bundle, which browsers get in any case, loads in a third of the time that its many modules take.
exports.jszip = () => require('jszip/dist/jszip.min.js');
exports.fflate = () => require('fflate');
exports.imageReaders = () => ({
  bmp: require('image-size/types/bmp').BMP,
  gif: require('image-size/types/gif').GIF,
  png: require('image-size/types/png').PNG,
  webp: require('image-size/types/webp').WEBP,
});
