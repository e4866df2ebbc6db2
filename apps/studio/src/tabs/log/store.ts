import { signal } from "@preact/signals";
import type { AnyComponent } from "@tcm-compass/core";
import { openDB, type DBSchema, type IDBPDatabase } from "idb";

const NAME = "tcm-studio";
const VERSION = 1;
const CHUNKS_PER_READ = 100;

export interface StoredLog {
  /** When it began, in milliseconds since 1970. */
  id: number;
  components: AnyComponent[];
  rows: number;
  seconds: number;
  /** False while it is recorded, and for ever if the page ended first. */
  finished: boolean;
}

interface Schema extends DBSchema {
  logs: { key: number; value: StoredLog };
  /** Pieces of the text of a JSON Lines log, which carries a format version of its own. */
  chunks: { key: [log: number, index: number]; value: string };
}

/** The stored logs, newest first. */
export const storedLogs = signal<StoredLog[]>([]);

let opening: Promise<IDBPDatabase<Schema>> | undefined;

function database(): Promise<IDBPDatabase<Schema>> {
  return (opening ??= openDB<Schema>(NAME, VERSION, {
    upgrade(db) {
      db.createObjectStore("logs", { keyPath: "id" });
      db.createObjectStore("chunks");
    },
  }).catch((cause: Error) => {
    opening = undefined;
    const reason =
      cause.name === "VersionError" ? "a later release of Studio has used it" : cause.message;
    throw new Error(`The browser's store of logs cannot be opened: ${reason}`, { cause });
  }));
}

function chunksOf(id: number, from = 0): IDBKeyRange {
  return IDBKeyRange.bound([id, from], [id, Infinity]);
}

export async function listLogs(): Promise<void> {
  storedLogs.value = (await (await database()).getAll("logs")).reverse();
}

/** Stores the text and the log's new totals together, so that a crash leaves them in step. */
export async function appendChunk(log: StoredLog, index: number, text: string): Promise<void> {
  const transaction = (await database()).transaction(["logs", "chunks"], "readwrite");
  if (index > 0 && !(await transaction.objectStore("logs").count(log.id))) {
    throw new Error("It was deleted in another window.");
  }
  await Promise.all([
    transaction.objectStore("chunks").put(text, [log.id, index]),
    transaction.objectStore("logs").put(log),
    transaction.done,
  ]);
  storedLogs.value = [log, ...storedLogs.value.filter(({ id }) => id !== log.id)];
}

/** The log as the bytes of a JSON Lines file, a piece at a time. */
export async function* readStored(id: number): AsyncGenerator<Uint8Array<ArrayBuffer>, void> {
  const db = await database();
  for (let from = 0; ; from += CHUNKS_PER_READ) {
    const chunks = await db.getAll("chunks", chunksOf(id, from), CHUNKS_PER_READ);
    yield new TextEncoder().encode(chunks.join(""));
    if (chunks.length < CHUNKS_PER_READ) return;
  }
}

export async function deleteLog(id: number): Promise<void> {
  const transaction = (await database()).transaction(["logs", "chunks"], "readwrite");
  await Promise.all([
    transaction.objectStore("chunks").delete(chunksOf(id)),
    transaction.objectStore("logs").delete(id),
    transaction.done,
  ]);
  await listLogs();
}
