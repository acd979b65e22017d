// Hosts, as emails and URLs write them. `URL` does the work of IDNA, but only on text that it would not reinterpret.

const MAX_DOMAIN_LENGTH = 253;
const LABEL = /^(?!-)[\w-]{1,63}(?<!-)$/;
const INTERNATIONAL = /^[\p{L}\p{M}\p{Nd}\u00b7\u30fb_.-]+$/u;
const IGNORED_BY_IDNA = /\p{Default_Ignorable_Code_Point}/u;
/** `URL` takes any host that ends in one of these for an IPv4 address. */
const NUMBER = /^(?:\d+|0x[\da-f]*)$/;

/** The host as `URL` writes it, if it takes it. */
export function platformHost(host: string): string | undefined {
  try {
    return new URL(`http://${host}`).hostname;
  } catch {
    return undefined;
  }
}

/** Lower case as IDNA has it, where a capital sigma never becomes a final one. */
export function lowerDomain(domain: string): string {
  return domain.replaceAll("Σ", "σ").toLowerCase();
}

/** The domain name in lower-case ASCII, or undefined if it is none. Labels may hold underscores. */
export function asciiDomain(domain: string): string | undefined {
  const ascii = /[^\w.-]|xn--/i.test(domain) ? throughIdna(domain) : domain.toLowerCase();
  if (ascii === undefined || ascii.length > MAX_DOMAIN_LENGTH) return undefined;
  const labels = ascii.split(".");
  return labels.every((label) => LABEL.test(label)) && !NUMBER.test(labels.at(-1)!) ? ascii : undefined;
}

function throughIdna(domain: string): string | undefined {
  if (domain.length > MAX_DOMAIN_LENGTH || !INTERNATIONAL.test(domain) || IGNORED_BY_IDNA.test(domain)) {
    return undefined;
  }
  // IDNA would turn look-alikes, such as full-width letters, into another name. Punycode would hide a stray hyphen.
  if (domain.normalize("NFKC") !== domain.normalize("NFC") || /^-|-$|\.-|-\./.test(domain)) return undefined;
  return platformHost(lowerDomain(domain));
}
