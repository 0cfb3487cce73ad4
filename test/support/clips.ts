import { bytesOf } from './images.js';

/** The first bytes of an MP4 film, with `mark` to tell one from another. */
export const mp4 = (mark = 'one') => bytesOf('\0\0\0\x18ftypisom\0\0\0\0isommp42', mark);

/** The first bytes of an MP3 sound. */
export const mp3 = (mark = 'one') => bytesOf('ID3\x03\0\0\0\0\0\0', mark);
