import { readTraffic } from "@tcm-compass/formats";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../../state/toast.js";
import { Notice, Panel } from "../../ui/panel.js";
import { Entries, explainerFor, MAX_ROWS, rowOf } from "./entries.js";

const MAX_CHARACTERS = 1_000_000;

interface Decoded {
  rows: JSX.Element[];
  warnings: string[];
  error?: string;
}

async function decode(text: string): Promise<Decoded> {
  const decoded: Decoded = { rows: [], warnings: [] };
  if (!text.trim()) return decoded;
  if (text.length > MAX_CHARACTERS)
    return { ...decoded, error: "That is over a million characters. Give it to tcm decode." };
  let count = 0;
  const explainer = explainerFor((entry) => {
    if (++count <= MAX_ROWS) decoded.rows.push(rowOf(entry));
  });
  try {
    const onWarning = (warning: string): void => void decoded.warnings.push(warning);
    for await (const chunk of readTraffic(text, { onWarning })) explainer.push(chunk);
    explainer.flush();
  } catch (error) {
    decoded.error = messageOf(error);
  }
  if (count > MAX_ROWS)
    decoded.warnings.unshift(
      `These are the first ${MAX_ROWS} of ${count} entries. tcm decode shows all.`,
    );
  return decoded;
}

export function DecodePanel(): JSX.Element {
  const [text, setText] = useState("");
  const [{ rows, warnings, error }, setDecoded] = useState<Decoded>({ rows: [], warnings: [] });
  useEffect(() => {
    let current = true;
    void decode(text).then((decoded) => current && setDecoded(decoded));
    return () => void (current = false);
  }, [text]);
  return (
    <Panel title="Decode">
      <label class="field">
        <span>
          Paste hex or a capture, from any program or analyser, or the output of strace or socat -x
        </span>
        <textarea
          rows={3}
          spellcheck={false}
          placeholder="00 05 01 EF D4"
          value={text}
          onInput={(event) => setText(event.currentTarget.value)}
        />
      </label>
      {error && <Notice tone="bad">{error}</Notice>}
      {warnings.length > 0 && <Notice tone="warn">{warnings.slice(0, 3).join(" ")}</Notice>}
      {rows.length > 0 && <Entries label="Decoded" rows={rows} />}
    </Panel>
  );
}
