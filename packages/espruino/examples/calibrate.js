// Calibrates with the board's button and LED. Press to start, then hold the host still in each pose
// of the full-range pattern: the LED blinks when a point is taken. Press again to give up.
// At the end the LED stays on if the calibration was good and is saved, and flickers if not.
const compass = require("tcm").connect(Serial2, { rx: A3, tx: A2 });
let run;

function blink(times) {
  LED1.write(true);
  setTimeout(() => LED1.write(false), 100);
  if (times > 1) setTimeout(() => blink(times - 1), 200);
}

function finish(saved, message) {
  run = undefined;
  console.log(message);
  if (saved) LED1.write(true);
  else blink(10);
}

function judge(result) {
  if (result.aborted) return finish(false, "Aborted.");
  const score = result.score.magCalScore;
  // PNI's pass mark for a full-range calibration. A poor one is in force until the power is cycled.
  if (!(score <= 1)) return finish(false, "Score " + score + ": not saved. Cycle the power.");
  return compass.save().then(() => finish(true, "Score " + score.toFixed(2) + ": saved."));
}

function onPress() {
  if (run) return run.abort();
  LED1.write(false);
  run = compass.calibrate({ method: "full-range", onPoint: () => blink(1) });
  run.result.then(judge).catch((error) => finish(false, "Failed: " + error.code));
}

setWatch(onPress, BTN1, { edge: "rising", debounce: 50, repeat: true });
