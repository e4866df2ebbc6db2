import { warn } from "../frame/output.js";
import { seldom, type Target } from "./target.js";

export function openStdout(): Target {
  const tell = seldom(warn);
  let withdrawn = false;
  return {
    send(lines, withdrawal = false) {
      // One withdrawal in the queue is enough, however often the module goes and comes back.
      if (process.stdout.writableLength && (withdrawn || !withdrawal)) {
        return tell("The reader of stdout is too slow, so readings are skipped.");
      }
      withdrawn = withdrawal;
      process.stdout.write(lines.join(""));
    },
    close: async () => {},
  };
}
