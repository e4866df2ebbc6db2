import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { attempt, messageOf } from "../state/toast.js";

/** Hands the user a file named after its kind and time, like `tcm-log-20260101T120000.csv`. */
export function download(kind: string, extension: string, parts: BlobPart[], time?: number): void {
  const stamp = new Date(time ?? Date.now()).toISOString().replace(/[-:]|\..*/g, "");
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(parts, { type: "application/octet-stream" }));
  link.download = `tcm-${kind}-${stamp}.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

interface OpenFileProps {
  label: string;
  maxMegabytes: number;
  onOpen(file: File): Promise<void>;
}

export function OpenFile({ label, maxMegabytes, onOpen }: OpenFileProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  async function open(file: File): Promise<void> {
    if (file.size > maxMegabytes * 1e6) {
      throw new Error(`${file.name} is larger than the ${maxMegabytes} MB that Studio opens here.`);
    }
    try {
      await onOpen(file);
    } catch (cause) {
      throw new Error(`${file.name}: ${messageOf(cause)}`, { cause });
    }
  }
  return (
    <>
      <button onClick={() => input.current?.click()}>{label}</button>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          // Otherwise choosing the same file again would raise no event.
          currentTarget.value = "";
          if (file) void attempt(() => open(file));
        }}
      />
    </>
  );
}

/** A file's bytes in pieces, between which the page gets to draw and to take readings. */
export async function* piecesOf(file: Blob): AsyncGenerator<Uint8Array, void> {
  const size = 262_144;
  for (let at = 0; at < file.size; at += size) {
    yield new Uint8Array(await file.slice(at, at + size).arrayBuffer());
  }
}

/** Gathers a long text in blobs, which a browser can keep on disk. */
export class TextFile {
  readonly #blobs: Blob[] = [];

  constructor(private text = "") {}

  add(text: string): void {
    this.text += text;
    if (this.text.length < 1_000_000) return;
    this.#blobs.push(new Blob([this.text]));
    this.text = "";
  }

  get parts(): BlobPart[] {
    return [...this.#blobs, this.text];
  }
}
