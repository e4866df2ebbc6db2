/** Hex as words on a line: terminal logs, C arrays and strings. */
import { badLine, quote } from "../../../text/messages.js";
import { addPairs, type TrafficChunk } from "../../chunk.js";
import { bytesOfStrings, holdsByteString } from "../string-literals.js";

const TIME_STAMP =
  /^\s*(\[[^\]]{0,40}\d:\d\d[^\]]{0,20}\]|"?(\d{1,4}[-/.]\d\d?[-/.]\d{1,4}[T ,]+\d\d?:\d\d(:\d\d)?([.,]\d+)?|\d\d?:\d\d:\d\d([.,]\d+|(?=\s+\S)))( ?[AP]M|Z)?"?( ?->)?)/i;
const LABEL = /^\s*\[?(?:(tx|sent|send|>+)|(rx|received|recv|<+))(?![a-z])\]?\s*[:>]?/i;
const SEPARATORS = /[\s,;:{}[\]()"'|-]+|(?=\$)|(?<=[\da-f])(?=0x)/i;
/** As in `TX (5): `, `RX[13] ` and `sent 5 bytes: `. */
const COUNT = /^\s*(?:[([]\s*\d+(?: bytes?)?\s*[)\]](?!\s*[([])|\d+ bytes?)\s*:?(?=\s*\S)/i;
/** One byte and then its character, as in `0x54 (T)`, `0x0d ([CR])` and `54 'T'`. */
const BYTE_AND_CHARACTER =
  /^(.{0,60}?\b(?:0x)?([\da-f]{2}))\s+(?:\((?:.|\[\w+\])\)|'\\?.'|(\S))\s*$/i;

/** Whether lines are marked with `<` and `>`, which each tap uses its own way round. */
export function hasArrows(head: string): boolean {
  return head.split(/[\r\n]/).some((line) => /^\s*\[?[<>]/.test(line.replace(TIME_STAMP, "")));
}

function withoutCharacter(line: string): string {
  const [, start, digits, bare] = BYTE_AND_CHARACTER.exec(line) ?? [];
  if (start === undefined) return line;
  const marked = /0x..$/i.test(start);
  return !bare || (marked && bare.charCodeAt(0) === parseInt(digits!, 16)) ? start : line;
}

/** In a C array or a list, a number without `0x` is decimal, unless others show that it is hex. */
export function holdsDecimalList(head: string): boolean {
  const code = head.replace(/\/\*[^]*?\*\/|\/\/.*/g, "");
  const list = /(?:\{|=\s*\[|^\s*\[)(\s*\w+\s*,[^}\]]*)/m.exec(code)?.[1];
  return !!list && !/\b(0[\da-f]|\d?[a-f]|[a-f][\da-f])\b/i.test(list);
}

/** Whether a line is data with a typing error, rather than a title or remark. */
function looksLikeData(words: readonly string[]): boolean {
  const bytes = words.filter((word) => /^(0x|\$)?[\da-f]{2}h?$/i.test(word)).length;
  const run = (word: string): boolean =>
    word.length > 8 && word.replace(/[\da-f]/gi, "").length * 5 <= word.length;
  return words.every(run) || (bytes > 1 && bytes * 3 >= words.length * 2);
}

export interface HexLine {
  bytes: number[];
  direction: TrafficChunk["direction"];
  /** The line without what is known to be no data, and the words of that. */
  text: string;
  words: string[];
}

export class HexWords {
  #inComment = false;
  #direction: TrafficChunk["direction"];

  constructor(private readonly decimal: boolean) {}

  /** Gives the bytes of a line, or nothing if it is a title or remark. */
  read(line: string, number: number): HexLine | undefined {
    if (holdsByteString(line)) {
      this.#unlabelled(line);
      const bytes = bytesOfStrings(line, number);
      return { bytes, direction: this.#direction, text: "", words: [] };
    }
    const text = this.#data(withoutCharacter(line));
    if (/[\da-f]{2}\W+(0x)?[\da-f]{2}\s*(\.{3}|…)\s*$/i.test(text.slice(-80))) {
      throw badLine(number, "the bytes end in dots, so whatever printed them left some out.");
    }
    if (/^\s*(\d{4}[-/.]\d\d[-/.]\d\d|\d\d[-/.]\d\d[-/.]\d{4})\s*$/.test(text)) return undefined;
    const words = text.split(SEPARATORS).filter(Boolean);
    const bytes: number[] = [];
    const wrong = words.find((word) => !this.#add(word, bytes));
    if (wrong === undefined) return { bytes, direction: this.#direction, text, words };
    const numbers = this.decimal && words.length > 1 && words.every((word) => /^\d+$/.test(word));
    if (!numbers && !looksLikeData(words)) return undefined;
    const cause =
      /^[\da-f]+$/i.test(wrong) && !this.decimal ? "has an odd number of digits" : "is not a byte";
    throw badLine(number, `${quote(wrong)} ${cause}.`);
  }

  /** A line without comments, time stamp, direction and declaration. */
  #data(line: string): string {
    let text = `${this.#inComment ? "/*" : ""}${line}`;
    this.#inComment = false;
    text = text.replace(/\/\*.*?(\*\/|$)|\/\/.*|#.*/g, (_, close?: string) => {
      this.#inComment = close === "";
      return " ";
    });
    text = this.#unlabelled(text);
    const opening = text.includes("{") ? text.indexOf("{") : text.search(/=\s*\[/);
    // What is assigned without brackets is a length, as at the end of `xxd -i`.
    if (opening < 0) return text.includes("=") && /=\s*(\d+\s*;\s*)?$/.test(text) ? "" : text;
    return text.slice(opening + 1).replace(/\(byte\)/g, "");
  }

  /** Takes the time stamp and direction off a line, and follows the direction. */
  #unlabelled(line: string): string {
    const text = line.replace(TIME_STAMP, "");
    const label = LABEL.exec(text);
    if (!label) return text;
    this.#direction = label[1] ? "sent" : "received";
    return text.slice(label[0].length).replace(COUNT, "");
  }

  #add(word: string, bytes: number[]): boolean {
    const marked = /^(?:0x|\$)([\da-f]+)u?$|^0?([\da-f]{2})h$/i.exec(word);
    if (!marked && this.decimal) {
      return /^\d{1,3}$/.test(word) && Number(word) < 256 && bytes.push(Number(word)) > 0;
    }
    const digits = marked?.[1] ?? marked?.[2] ?? word.replaceAll("\\x", "");
    // Arduino prints a byte under 16 as one digit.
    if (!/^[\da-f]+$/i.test(digits) || (digits.length > 1 && digits.length % 2)) return false;
    addPairs(digits, bytes);
    return true;
  }
}
