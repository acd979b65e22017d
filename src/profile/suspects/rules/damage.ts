// What tools do to cells. It needs no evidence from the rest of the column.
import { quote } from "../../../core/quote.ts";
import { SPREADSHEET_ERROR } from "../../../engine/run/causes.ts";
import type { Suspicion } from "./suspicion.ts";

/** What Windows-1252 shows for the bytes from 0x80 to 0x9f. */
const WINDOWS_SIGNS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
/** A byte that goes on with a character of UTF-8, as Windows-1252 shows it. */
const FOLLOWERS = /[\x80-\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]/g;
/**
 * The UTF-8 of a letter or sign, shown a byte at a time, with `\x80` for any follower. Other lead bytes are too often
 * words, as in `CAFÉ’S`.
 */
const MOJIBAKE = /[ÂÃÄÅ]\x80|(?:[ÎÏÐÑ×ØÙ]\x80){2}|[áâãï]\x80{2}|(?:[ä-í]\x80{2}){2}|ð\x80{3}/;
/** The same as a Mac shows it, for accented letters and for quotes and dashes. */
const MAC_MOJIBAKE = /[A-Za-z]√[©®™´°†¢§•ß≠±≥∂∫º∏ü]|‚Ä[ôòúùìî¶]/;
/** Right as they stand, in Czech, Slovak or Finnish capitals. */
const WORDS = /[ÄÅ][ŠŽ’”»]\p{Lu}|Ä[šž]\p{Ll}{2}/u;
// deno-lint-ignore no-control-regex
const CONTROL = /[\x00-\x08\x0e-\x1f\x7f-\x9f]/;
const NOT_PLAIN = /[^ -~]/;
const SCRIPT_LEFTOVER = /^(?:\[object Object\]|Invalid [Dd]ate|System\.\w+\[\])$/;

function damaged(claim: string, evidence: string, context: Suspicion["context"]): Suspicion {
  return { code: "DAMAGED_VALUE", claim, evidence, context };
}

/** The text as it was before its UTF-8 was read as Windows-1252, if that is all that happened to it. */
function repaired(text: string): string | undefined {
  const bytes = [...text].map((sign) =>
    WINDOWS_SIGNS.includes(sign) ? 0x80 + WINDOWS_SIGNS.indexOf(sign) : sign.codePointAt(0)!
  );
  const decoded = new TextDecoder().decode(Uint8Array.from(bytes));
  return bytes.some((byte) => byte > 0xff) || decoded.includes("\ufffd") ? undefined : decoded;
}

function mojibakeIn(text: string): string | undefined {
  const match = WORDS.test(text) ? null : MOJIBAKE.exec(text.replace(FOLLOWERS, "\x80"));
  return match === null ? undefined : text.slice(match.index, match.index + match[0].length);
}

function encodingDamage(text: string): Suspicion | undefined {
  if (text.includes("\ufffd")) {
    return damaged("has lost a character", "\ufffd stands for bytes that a tool could not decode", {
      damage: "encoding",
    });
  }
  const garbled = mojibakeIn(text) ?? MAC_MOJIBAKE.exec(text)?.[0];
  if (garbled !== undefined) {
    const suggestion = text.length <= 80 ? repaired(text) : undefined;
    const claim = suggestion === undefined ? "is garbled" : `is a garbled ${quote(suggestion)}`;
    const context = { damage: "encoding", ...suggestion !== undefined && { suggestion } };
    return damaged(claim, `${quote(garbled)} is UTF-8 that a tool read in another encoding`, context);
  }
  const control = CONTROL.exec(text)?.[0];
  return control && damaged("holds a control character", `${quote(control)} is not text`, { damage: "control" }) ||
    undefined;
}

export function damageIn(text: string): Suspicion | undefined {
  if (SPREADSHEET_ERROR.test(text)) {
    return damaged("is a spreadsheet's error", "the cell's formula failed", { damage: "formula" });
  }
  if (SCRIPT_LEFTOVER.test(text)) {
    return damaged("is not a value", "a program writes this when it fails to print one", { damage: "program" });
  }
  return NOT_PLAIN.test(text) ? encodingDamage(text) : undefined;
}
