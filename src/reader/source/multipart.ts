// The file in a multipart/form-data body (RFC 7578), as it arrives. No more than one chunk of it is ever held.
import { type Fault, stated } from "../../core/fault.ts";
import { countOf } from "../../core/quote.ts";
import { MarkerSplitter } from "./marker_splitter.ts";

const MAX_BOUNDARY_LENGTH = 70;
const MAX_HEADER_BYTES = 16 * 2 ** 10;
/** All that is not the file: other fields, and the headers of the parts. */
const MAX_FIELD_BYTES = 2 ** 20;

const bytesOf = (text: string): Uint8Array => new TextEncoder().encode(text);
const invalid = (reason: string, message: string): Fault => stated("INVALID_UPLOAD", message, { reason });

const MALFORMED = /* @__PURE__ */ invalid("malformed", "Expected a multipart form, got one that is malformed");
const CUT_OFF = /* @__PURE__ */ invalid("cutOff", "Expected a whole upload, got one that is cut off: send it again");
const NO_FILE = /* @__PURE__ */ invalid("noFile", "Expected a form with a file, got none: choose a file");
const SEVERAL = /* @__PURE__ */ invalid("severalFiles", "Expected a form with one file, got more: send one at a time");

function tooLarge(what: string, maxBytes: number): Fault {
  const message = `Expected at most ${countOf(maxBytes, "byte")} of ${what}, got more`;
  return stated("INVALID_UPLOAD", message, { reason: "tooLarge", maxBytes });
}

/** Yields the bytes of the form's one file. A Fault, if there is one, comes last. */
export async function* uploadedFile(
  chunks: AsyncIterator<Uint8Array>,
  contentType: string,
  onName: (name: string) => void,
): AsyncGenerator<Uint8Array | Fault, void, undefined> {
  const boundary = parameterOf(contentType, "boundary") ?? "";
  const isUsable = boundary !== "" && boundary.length <= MAX_BOUNDARY_LENGTH;
  // With this, the first boundary follows a line end as all the others do.
  const body = new MarkerSplitter(chunks, bytesOf("\r\n"));
  const fault = isUsable ? yield* fileIn(body, boundary, onName) : MALFORMED;
  if (fault !== undefined) yield fault;
}

async function* fileIn(
  body: MarkerSplitter,
  boundary: string,
  onName: (name: string) => void,
): AsyncGenerator<Uint8Array, Fault | undefined, undefined> {
  const [delimiter, headersEnd] = [bytesOf(`\r\n--${boundary}`), bytesOf("\r\n\r\n")];
  let [hasFile, isInFile, fieldBytes] = [false, false, 0];
  while (true) {
    for await (const bytes of body.upTo(delimiter)) {
      if (isInFile) yield bytes;
      else fieldBytes += bytes.length;
      if (fieldBytes > MAX_FIELD_BYTES) return tooLarge("other form fields", MAX_FIELD_BYTES);
    }
    if (body.hasEnded) return CUT_OFF;

    const decoder = new TextDecoder();
    let [headers, headerBytes] = ["", 0];
    for await (const bytes of body.upTo(headersEnd)) {
      headers += decoder.decode(bytes, { stream: true });
      headerBytes += bytes.length;
      if (headers.startsWith("--")) return hasFile ? undefined : NO_FILE;
      if (headerBytes > MAX_HEADER_BYTES) return tooLarge("headers for a form field", MAX_HEADER_BYTES);
    }
    if (body.hasEnded) return CUT_OFF;
    fieldBytes += delimiter.length + headerBytes;
    if (fieldBytes > MAX_FIELD_BYTES) return tooLarge("other form fields", MAX_FIELD_BYTES);

    const [padding, ...lines] = headers.split("\r\n");
    const disposition = lines.find((line) => line.toLowerCase().startsWith("content-disposition:"));
    if (padding!.trim() !== "" || disposition === undefined) return MALFORMED;
    // A browser sends an empty name for an input in which no file was chosen.
    const name = parameterOf(disposition, "filename") ?? parameterOf(disposition, "filename*") ?? "";
    isInFile = name !== "";
    if (isInFile && hasFile) return SEVERAL;
    if (isInFile) onName(name);
    hasFile ||= isInFile;
  }
}

/** The value of `name=value` or `name="value"` in a header. */
function parameterOf(header: string, name: string): string | undefined {
  for (const [, key, quoted, bare] of header.matchAll(/; {0,9}([\w*-]{1,40})=(?:"([^"]{0,4096})"|([^;"]{0,4096}))/g)) {
    if (key!.toLowerCase() === name) return quoted ?? bare!.trim();
  }
  return undefined;
}
