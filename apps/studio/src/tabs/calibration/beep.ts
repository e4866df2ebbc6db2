import { preferences } from "../../state/preferences.js";

const HERTZ = { point: [880], passed: [660, 880, 1320], failed: [330, 220] };
const SECONDS = 0.14;

let audio: AudioContext | undefined;

/** Call from a tap or a key press: a phone lets sound begin only then. */
export function allowSound(): void {
  if (preferences.value.beep) void (audio ??= new AudioContext()).resume();
}

/** Tells someone who is looking at the host, and not at the screen. */
export function beep(event: keyof typeof HERTZ): void {
  if (!audio || !preferences.value.beep) return;
  for (const [index, frequency] of HERTZ[event].entries()) {
    const start = audio.currentTime + (event === "point" ? 0 : 2 + index) * SECONDS;
    const tone = new OscillatorNode(audio, { frequency });
    tone.connect(new GainNode(audio, { gain: 0.2 })).connect(audio.destination);
    tone.start(start);
    tone.stop(start + SECONDS * 0.8);
  }
}
