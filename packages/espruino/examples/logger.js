// Logs the attitude to Storage once a minute. In sync mode the module sleeps between readings.
// To fetch the log: print(require("Storage").open("heading.csv", "r").read(2000))
const SECONDS = 60;

const compass = require("tcm").connect(Serial2, { rx: A3, tx: A2 });
const log = require("Storage").open("heading.csv", "a");
if (!log.getLength()) log.write("seconds,heading,pitch,roll,north\n");

function record(reading) {
  const angles = [reading.heading, reading.pitch, reading.roll].map((angle) => angle.toFixed(1));
  log.write(Math.round(reading.time / 1000) + "," + angles.join() + "," + compass.north + "\n");
}

// A short filter keeps the module awake for less time. The change is not saved.
function start() {
  compass.configure({ firTaps: 4 }).then(
    () => compass.readings(record, { mode: "sync", rate: 1 / SECONDS }),
    (error) => {
      console.log("No compass yet: " + error.code);
      setTimeout(start, SECONDS * 1000);
    },
  );
}

start();
