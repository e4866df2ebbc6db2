import { tcmError } from "@tcm-compass/core";
import { parseTree, printParseErrorCode, type Node, type ParseError } from "jsonc-parser";
import { decodeText } from "./encoding.js";
import { badLine } from "./messages.js";
import { nameKey } from "./values.js";

/** Our JSON files are small, so a larger one is of another kind. */
export const LARGEST_JSON = 65_536;

/** The parser recurses, so a file of nothing but brackets must not reach it. */
const MOST_BRACKETS = 500;

/** A key and value of a JSON object, and where it stands in the file. */
export interface Member {
  key: string;
  line: number;
  /** The value as a person would type it, unless it is an object. */
  text?: string;
  members?: Member[];
}

function textOf(node: Node): string | undefined {
  if (node.type === "object") return undefined;
  if (node.type !== "array") return String(node.value);
  return node.children!.length ? `[${node.children!.map(textOf).join(";")}]` : "0";
}

/** Undoes what editors and locales do to JSON, and keeps every offset. */
function mend(text: string): string {
  const straight = text.includes('"') ? text : text.replace(/[“”„]/g, '"');
  return straight
    .replace(/"(?:[^"\\\n]|\\.)*"?|(:\s*-?\d+),(?=\d)|;/g, (match, whole?: string) =>
      whole ? `${whole}.` : match === ";" ? "," : match,
    )
    .replace(/:\s{0,9}(true|false)\b/gi, (flag) => flag.toLowerCase())
    .replace(/[\u00a0\0]/g, " ");
}

/** Reads a JSON object, allowing title lines, comments, trailing commas and decimal commas. */
export function parseObject(file: string | Uint8Array): Member[] {
  const text = decodeText(file)
    .replace(/\r{0,2}\n|[\r\u2028\u2029]/g, "\n")
    .replace(/^```\w*$/gm, "");
  const start = text.search(/^[^\S\n]*\{/m);
  if (start < 0)
    throw tcmError("BAD_FILE", "The file holds no JSON object: no line begins with {.");
  if (text.split(/[[{]/).length > MOST_BRACKETS) {
    throw tcmError("BAD_FILE", `The file has over ${MOST_BRACKETS} brackets, which is the limit.`);
  }
  const lineAt = (offset: number): number => text.slice(0, start + offset).split("\n").length;
  const errors: ParseError[] = [];
  const root = parseTree(mend(text.slice(start)), errors, { allowTrailingComma: true });
  if (errors[0]) {
    const cause = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, " $&");
    throw badLine(lineAt(errors[0].offset), `this is not valid JSON (${cause.toLowerCase()}).`);
  }
  const membersOf = (object: Node): Member[] =>
    object.children!.map((property) => {
      const [key, value] = property.children as [Node, Node];
      return {
        key: key.value as string,
        get line() {
          return lineAt(key.offset);
        },
        text: textOf(value),
        members: value.type === "object" ? membersOf(value) : undefined,
      };
    });
  return membersOf(root!);
}

/** The member with this key in any spelling. Throws if there are two. */
export function memberOf(members: Member[] | undefined, key: string): Member | undefined {
  const [first, second] = members?.filter((member) => nameKey(member.key) === nameKey(key)) ?? [];
  if (second) throw badLine(second.line, `${key} is given twice.`);
  return first;
}
