import * as p from '../../generated/p.js';

/** The effects that control audio and video. */
export const MEDIA_COMMANDS = {
  play: { presetID: 1, cmd: 'playFrom(0.0)' },
  pause: { presetID: 2, cmd: 'togglePause' },
  stop: { presetID: 3, cmd: 'stop' },
} as const;

/** The one behaviour of such an effect. The clip's length is not known here, and so is not given. */
export function newMediaCommand(
  command: keyof typeof MEDIA_COMMANDS,
  tgtEl: p.CT_TLTimeTargetElementInit,
): p.CT_TLCommandBehavior {
  return new p.CT_TLCommandBehavior({
    type: 'call',
    cmd: MEDIA_COMMANDS[command].cmd,
    cBhvr: { cTn: { dur: 1, fill: 'hold' }, tgtEl },
  });
}
