import type { Presentation } from 'slidewright';
import { runExample } from './support/run.js';

/** One second of a 440 Hz tone as a WAV file, so that the example needs no clip on disk. */
function tone(rate = 8000): Uint8Array {
  const header = Buffer.from('RIFF....WAVEfmt \x10\0\0\0\x01\0\x01\0........\x01\0\x08\0data....', 'latin1');
  header.writeUInt32LE(rate + 36, 4);
  for (const offset of [24, 28, 40]) header.writeUInt32LE(rate, offset);
  const samples = Uint8Array.from({ length: rate }, (_, at) => 128 + 60 * Math.sin((2 * Math.PI * 440 * at) / rate));
  return Buffer.concat([header, samples]);
}

/** An embedded sound that starts with the slide, and a film that is linked. */
export function build(pres: Presentation): void {
  const { shapes } = pres.slides[0];
  const sound = shapes.addAudioFrame(60, 60, 64, 64, tone(), { autoplay: true, loop: true, volume: 40 });
  sound.playAcrossSlides = true;

  const film = shapes.addVideoFrame(180, 60, 480, 270, { link: 'demo.mp4' });
  film.alternativeText = 'A demonstration of the product';
}

await runExample(import.meta.url, build);
