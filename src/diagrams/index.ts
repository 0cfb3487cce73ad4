export { SmartArt, SmartArtNode, SmartArtNodeCollection } from './smart-art.js';
