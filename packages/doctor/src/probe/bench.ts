import { FRAMES, isTcmError, tcmError } from "@tcm-compass/core";
import type { Component, ConfigName, Frame, FrameName, Message } from "@tcm-compass/core";
import type { RawLine, Reading, Settings } from "@tcm-compass/core";
import { throwIfAborted } from "../steps.js";
import type { DoctorOptions, ProbeAnswer } from "../types.js";

export type Heard = Awaited<ReturnType<RawLine["listen"]>>;

/** One experiment. It may leave the module in any state, short of saved. */
export interface Experiment {
  title: string;
  run(bench: Bench): Promise<void>;
}

/** Time for an answer, a filling of the probe's short filter, and a slow adapter. */
const PATIENCE_MS = 500;
/** A reading with every component, and a short reply behind it. */
const LONGEST_ANSWER_BYTES = 80;

/** The raw line, with the means to ask questions that may go unanswered and to note answers. */
export class Bench {
  constructor(
    readonly line: RawLine,
    private readonly baudRate: number,
    private readonly options: DoctorOptions,
    private readonly answers: ProbeAnswer[],
    readonly warnings: Set<string>,
  ) {}

  note(id: string, question: string, answer: string | boolean, remark?: string): void {
    const text = typeof answer === "string" ? answer : answer ? "yes" : "no";
    this.answers.push({ id, question, answer: text, ...(remark && { remark }) });
  }

  leaveOpen(id: string, question: string, remark: string): void {
    this.answers.push({ id, question, answer: null, remark });
  }

  /** Sends, and gives all that comes back in a fixed time. */
  watch(message: Message, ms = PATIENCE_MS): Promise<Heard> {
    throwIfAborted(this.options);
    return this.sendAndListen(message, ms + (LONGEST_ANSWER_BYTES * 10_000) / this.baudRate);
  }

  /** Listening begins first, since a transport may answer from within its write. */
  sendAndListen(data: Message | Uint8Array, ms: number): Promise<Heard> {
    const heard = this.line.listen(ms);
    // If the send throws, so does the listening, and one error is enough.
    heard.catch(() => {});
    this.line.send(data);
    return heard;
  }

  /** Gives the reply, or nothing if the module ignores the message. */
  async tryAsk(message: Message, replyId: number): Promise<Message | undefined> {
    throwIfAborted(this.options);
    try {
      return await this.line.request(message, replyId, PATIENCE_MS);
    } catch (error) {
      if (isTcmError(error, "TIMEOUT")) return undefined;
      throw error;
    }
  }

  /** Gives the reply of a request that every module answers. */
  async ask<F extends FrameName>(message: Message, frame: F): Promise<Frame<F>> {
    const { id } = FRAMES[frame];
    const reply = (await this.tryAsk(message, id)) ?? (await this.tryAsk(message, id));
    if (reply?.frame === frame) return reply as Frame<F>;
    throw tcmError(reply ? "BAD_REPLY" : "TIMEOUT", `No sound ${frame} followed ${message.frame}.`);
  }

  async set<N extends ConfigName>(setting: N, value: Settings[N]): Promise<void> {
    await this.ask({ frame: "kSetConfig", setting, value } as Frame, "kSetConfigDone");
  }

  /** Reads once the filter has had time to take in a changed setting. Angles are as sent. */
  async read<C extends Component>(components: readonly C[]): Promise<Omit<Reading<C>, "time">> {
    await this.watch({ frame: "kSetDataComponents", components }, 200);
    const { reading } = await this.ask({ frame: "kGetData" }, "kGetDataResp");
    if (components.every((name) => name in reading)) return reading as Reading<C>;
    throw tcmError("BAD_REPLY", "A reading lacks some of the chosen components.");
  }

  /** Whether the module answers a harmless question now. */
  async takesCommands(): Promise<boolean> {
    return !!(await this.tryAsk({ frame: "kGetModInfo" }, FRAMES.kGetModInfoResp.id));
  }
}

export function framesOf<F extends FrameName>({ messages }: Heard, frame: F): Frame<F>[] {
  return messages.filter((message) => message.frame === frame) as Frame<F>[];
}

export function hex(bytes: Iterable<number>): string {
  return [...bytes].map((byte) => byte.toString(16).padStart(2, "0").toUpperCase()).join(" ");
}
