/** The lines of strace as calls on descriptors. */
import type { Line } from "../../../text/lines.js";
import { badLine } from "../../../text/messages.js";
import { addPairs, type TrafficChunk } from "../../chunk.js";
import { unescaped } from "../string-literals.js";

/** What may stand before a call: the process, a time, and the marks of `-r`, `-n` and `-i`. */
const PREFIX =
  /^\s*(?:\[pid\s+(\d+)[^\]]{0,40}\]\s*|(\d+)(?:<[^>]{0,80}>)?\s+)?(\d\d:\d\d:\d\d(?:\.\d+)?\s|\d+\.\d+\s)?\s*(?:\(\+[ \d.]+\)\s)?(?:\[[ \da-f?]+\]\s){0,2}(?:<\.\.\. (\w+) resumed> ?|(?=\w+\())/;
const TRANSFER = /^(?:(write|writev|send|sendto|sendmsg)|read|readv|recv|recvfrom|recvmsg)\(/;
const DESCRIPTOR = /^\w+\((\d+)(?:<(.{1,2000}?)>(?=[,) ]|$))?/;
const RESULT = /\)\s+= (-?\d+|\?)(?:<.*?>(?= |$))?[^"<]*(?:<(\d+\.\d+)>)?\s*$/;
const LITERAL = /(iov_base=)?"([^"\\]*(?:\\.[^"\\]*)*)"?(\.\.\.)?/g;
const UNFINISHED = / ?<(unfinished|detached) \.\.\.>\s*$/;
/** With `-f`, a launcher's children may fill pages with these before the first call. */
const EVENT = /^[\w\s:.<>[\]()+-]{0,120}(\+\+\+ (exited with|killed by) \w|--- SIG\w+ \{si_)/;
/** A call so long that its result lies beyond the head of the file. */
const LONG_CALL = /(read|write)\(\d+(<[^"]{1,2000}>)?, "[^"]{2000,}$/;
const DUMP_ROW = /^ ?\| [\da-f]{5,} {1,2}((?:[\da-f]{2} {1,2}){1,16})/;

const LONGEST_CALL = 2 ** 20;
const MOST_THREADS = 1000;
const DAY = 86_400_000;

export type Call = { descriptor: number; path?: string; line: number } & (
  { kind: "open" | "close" } | { kind: "transfer"; chunk: TrafficChunk }
);

export function isStrace(head: string): boolean {
  return head.split(/[\r\n]/).some((line) => {
    if (/^strace: Process \d+ attached/.test(line) || EVENT.test(line)) return true;
    const isCall = (form: RegExp): boolean => form.test(line);
    return PREFIX.test(line.slice(0, 300)) && [RESULT, UNFINISHED, LONG_CALL].some(isCall);
  });
}

/** `-xx` spells even paths in escapes. */
function pathOf(printed: string | undefined): string | undefined {
  return printed && String.fromCharCode(...unescaped(printed.slice(0, 2000)));
}

/** The bytes of a call's buffers, up to the first that strace cut. */
function shownBytes(text: string): number[] {
  const literals = [...text.matchAll(LITERAL)];
  const buffers = /^\w+(v|msg)\(/.test(text) && text.includes("iov_base=");
  const data = buffers ? literals.filter(([, isBuffer]) => isBuffer) : literals;
  const count = /^(readv|writev|\w+msg)\(/.test(text) ? data.length : 1;
  const whole = data.slice(0, Math.min(count, data.findIndex(([, , , cut]) => cut) + 1 || count));
  return whole.flatMap(([, , body]) => unescaped(body!));
}

export class StraceCalls {
  /** By thread: the first part of a call whose line another thread's interrupted. */
  readonly #unfinished = new Map<string | undefined, string>();
  #overlong = "";
  #time?: number;
  /** The last call, which rows of `-e read=` or `-e write=` may yet complete. */
  #held?: Call;
  #dumped: number[] = [];

  /** Gives the call that this line shows to be complete, if any. */
  read({ text, number, end }: Line): Call | undefined {
    const whole = this.#overlong + text;
    if (whole.length > LONGEST_CALL) {
      throw badLine(number, `it is over ${LONGEST_CALL} characters long. Give strace -s 4096.`);
    }
    this.#overlong = end === "more" ? whole : "";
    if (end === "more" || /^\s*$|^ \* \d+ bytes in buffer/.test(whole)) return undefined;
    const row = DUMP_ROW.exec(whole);
    if (row) {
      if (this.#dumped.length < LONGEST_CALL) addPairs(row[1]!.replaceAll(" ", ""), this.#dumped);
      return undefined;
    }
    const before = this.end();
    this.#held = this.#parse(whole.trimEnd(), number, end === "file");
    return before;
  }

  /** Gives the last call. */
  end(): Call | undefined {
    const call = this.#held;
    const dumped = this.#dumped;
    this.#held = undefined;
    this.#dumped = [];
    if (call?.kind !== "transfer") return call;
    const { bytes, missing } = call.chunk;
    if (!missing || dumped.length !== bytes.length + missing) return call;
    return {
      ...call,
      chunk: { ...call.chunk, bytes: Uint8Array.from(dumped), missing: undefined },
    };
  }

  #parse(whole: string, line: number, last: boolean): Call | undefined {
    const prefix = PREFIX.exec(whole.slice(0, 300));
    if (!prefix) return undefined;
    const [{ length }, bracketed, bare, stamp, resumed] = prefix;
    const thread = bracketed ?? bare;
    if (stamp) this.#follow(stamp.trim());
    let text = whole.slice(length);
    if (resumed) {
      // strace names no thread while there is only one.
      const key = [thread, undefined, ...(thread ? [] : this.#unfinished.keys())].find((name) =>
        this.#unfinished.get(name)?.startsWith(`${resumed}(`),
      );
      text = (this.#unfinished.get(key) ?? "") + text;
      this.#unfinished.delete(key);
    }
    const unfinished = UNFINISHED.exec(text.slice(-40));
    if (unfinished) {
      if (this.#unfinished.size > MOST_THREADS) this.#unfinished.clear();
      this.#unfinished.set(thread, text.slice(0, -unfinished[0].length));
      return undefined;
    }
    const [, result, took = "0"] = RESULT.exec(text.slice(-2200)) ?? [];
    if (/^open(at2?)?\(/.test(text) && Number(result) >= 0) {
      const path = pathOf(/"([^"]*)"/.exec(text)?.[1]);
      return { kind: "open", descriptor: Number(result), path, line };
    }
    const [start, number, printedPath] = DESCRIPTOR.exec(text) ?? [];
    if (!start) return undefined;
    const place = { descriptor: Number(number), path: pathOf(printedPath), line };
    if (text.startsWith("close(")) return { kind: "close", ...place };
    const transfer = TRANSFER.exec(text);
    if (!transfer || text.includes("MSG_PEEK")) return undefined;
    if (result === undefined ? last && !text.includes('"') : !(Number(result) >= 0))
      return undefined;
    // A write may take less than it was offered.
    const bytes = Uint8Array.from(shownBytes(text).slice(0, Number(result ?? 0)));
    const missing = result === undefined ? 0 : Number(result) - bytes.length || undefined;
    // A call is stamped as it begins, but a read has its bytes as it ends.
    const waited = transfer[1] || resumed ? 0 : 1000 * Number(took);
    const time = this.#time === undefined ? undefined : Math.floor(this.#time + waited);
    const direction = transfer[1] ? "sent" : "received";
    return {
      kind: "transfer",
      ...place,
      chunk: { time, direction, bytes, missing, buffered: true },
    };
  }

  /** Follows `-t` and `-tt`, `-ttt`, or `-r`. Without a date, it is 1 January 1970 in local time. */
  #follow(stamp: string): void {
    const midnight = new Date(1970, 0, 1).getTime();
    const parts = stamp.split(":").map(Number);
    const time = 1000 * parts.reduce((seconds, part) => 60 * seconds + part);
    const before = this.#time ?? midnight;
    if (parts.length > 1) {
      const days = Math.max(0, Math.round((before - midnight - time) / DAY));
      this.#time = midnight + days * DAY + time;
    } else if (time < 1e13) this.#time = time >= 1e11 ? time : before + time;
  }
}
