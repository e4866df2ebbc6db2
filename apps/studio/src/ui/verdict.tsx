import type { JSX } from "preact";
import type { Tone } from "./panel.js";

interface VerdictProps {
  tone: Tone;
  summary: string;
  advice: readonly (string | undefined)[];
}

export function Verdict({ tone, summary, advice }: VerdictProps): JSX.Element {
  return (
    <div class={`notice verdict ${tone}`}>
      <h3 aria-live="polite">{summary}</h3>
      {advice.map((sentence, index) => sentence && <p key={index}>{sentence}</p>)}
    </div>
  );
}
