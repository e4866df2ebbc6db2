import type { Guidance } from "@tcm-compass/magnetics";
import type { JSX } from "preact";

const ARROWS: Record<string, string> = {
  "turn right": "M3 12H21M14 5l7 7-7 7",
  "turn left": "M21 12H3M10 5l-7 7 7 7",
  "nose up": "M12 21V3M5 10l7-7 7 7",
  "nose down": "M12 3V21M5 14l7 7 7-7",
  "roll right": "M16 20A8.5 8.5 0 1 1 20 9M21 3v7h-7",
  "roll left": "M8 20A8.5 8.5 0 1 0 4 9M3 3v7h7",
};

/** Up to this many letters, an instruction has the whole board to itself. */
const BRIEF = 12;

interface NextMoveProps {
  advice?: Guidance;
  /** Whether the attitude that the advice rests on is current. */
  isLive: boolean;
  started: boolean;
}

function whatToSay({ advice, isLive, started }: NextMoveProps): [look: string, text: string] {
  if (!advice) return ["wait", "Getting ready…"];
  // Seen from afar, green means "hold still", which is wrong while a turn by eye is still to come.
  if (isLive && advice.instruction.startsWith("By eye")) return ["move", advice.instruction];
  if (advice.phase === "computing" || isLive) return [advice.phase, advice.instruction];
  // An old count of degrees to go would lead the host past its pose.
  if (advice.live) return ["blind", "No live attitude"];
  // The module may take its first point as soon as it has started.
  if (started && advice.taken === 0) return ["hold", "Hold still"];
  return ["wait", advice.instruction];
}

function Clause({ text, withArrow }: { text: string; withArrow: boolean }): JSX.Element {
  const [, words = "", degrees] = /^(\w+ \w+) (\d+°)$/.exec(text) ?? [];
  const arrow = withArrow && ARROWS[words.toLowerCase()];
  if (!arrow) return <span>{text} </span>;
  return (
    <span class="step">
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <path d={arrow} />
      </svg>
      <span>
        {words.replace(/^./, (first) => first.toUpperCase())} <b>{degrees}</b>{" "}
      </span>
    </span>
  );
}

/** The coach's instruction, large, with a line and an arrow for each move. */
export function NextMove(props: NextMoveProps): JSX.Element {
  const [look, text] = whatToSay(props);
  // Without a live attitude the words name a pose, and not the way there.
  const withArrow = props.isLive;
  return (
    <p class={`instruction ${look} ${text.length <= BRIEF ? "brief" : ""}`}>
      {text.split(/, (?!face)/).map((clause, index) => (
        <Clause key={index} text={clause} withArrow={withArrow} />
      ))}
    </p>
  );
}
