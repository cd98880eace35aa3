/** Bytes to text, in the encodings that Notepad and spreadsheets save. */
import { fail } from "../../core/errors";
import { about } from "../failure";

/** Signs of Windows-1251 that Russian text lacks, and that DOS and Mac Cyrillic turn into. */
const MISREAD_SIGNS = /[ЂЃѓ†‡ЉЊЌЋЏђљњќћџ¤¦¬]/;
/** KOI8 read as Windows-1251 has its case swapped: `нОМИНАЛ`. */
const SWAPPED_CASE = /(?<![а-яА-Я])[а-я][А-Я]{4}/;

function tryDecoding(bytes: Uint8Array, encoding: string): string | undefined {
  const decoder = about("--encoding", () => {
    try {
      return new TextDecoder(encoding, { fatal: true });
    } catch {
      const known = "utf-8, utf-16le, windows-1251, windows-1252, cp866, koi8-r, x-mac-cyrillic";
      return fail("unknownWord", { what: { en: "Encoding", ru: "Кодировка" }, text: encoding, known });
    }
  });
  try {
    return decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString("hex", 0, 3);
  return start === "efbbbf" ? "utf-8" : { fffe: "utf-16le", feff: "utf-16be" }[start.slice(0, 4)];
}

/** Without its mark, UTF-16 shows by the zero half of every digit and separator. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const zero = bytes.indexOf(0);
  return zero < 0 ? undefined : zero % 2 === 1 ? "utf-16le" : "utf-16be";
}

function guessText(bytes: Buffer): string | undefined {
  const unicode = tryDecoding(bytes, "utf-8");
  if (unicode !== undefined) return unicode;
  const text = tryDecoding(bytes, "windows-1251");
  return text === undefined || MISREAD_SIGNS.test(text) || SWAPPED_CASE.test(text) ? undefined : text;
}

/** A byte-order mark overrides `named`, which may be meant for another file of the same command. */
export function decodeText(bytes: Buffer, named?: string): string {
  const encoding = markedEncoding(bytes) ?? named ?? unmarkedUtf16(bytes);
  const text = encoding ? tryDecoding(bytes, encoding) : guessText(bytes);
  if (text?.includes("\0")) fail("notATableFile");
  return text ?? fail("encodingUnclear", { tried: encoding ?? "UTF-8, UTF-16, Windows-1251" });
}
