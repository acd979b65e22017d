// The strict front for ipaddr.js and `URL`. Both take octal, hex and short forms of IPv4. The first also reads
// ::1.2.3.4 as ::ffff:1.2.3.4, and runtimes differ on which IPv6 text the second takes.

const OCTET = /^(?:0|[1-9]\d{0,2})$/;
const GROUP = /^[\da-f]{1,4}$/i;
const GROUP_COUNT = 8;

/** The four numbers of an IPv4 address. None may have a leading zero, which means octal to some readers. */
export function ipv4Octets(text: string): number[] | undefined {
  const octets = text.split(".");
  const isSound = octets.length === 4 && octets.every((octet) => OCTET.test(octet) && Number(octet) <= 255);
  return isSound ? octets.map(Number) : undefined;
}

/** The eight numbers of an IPv6 address in any form of RFC 4291. */
export function ipv6Groups(text: string): number[] | undefined {
  const halves = withHexTail(text).split("::").map((half) => half === "" ? [] : half.split(":"));
  const [before = [], after] = halves;
  const omitted = GROUP_COUNT - before.length - (after?.length ?? 0);
  if (halves.length > 2 || (after === undefined ? omitted !== 0 : omitted < 1)) return undefined;
  const groups = [...before, ...Array<string>(omitted).fill("0"), ...after ?? []];
  return groups.every((group) => GROUP.test(group)) ? groups.map((group) => Number.parseInt(group, 16)) : undefined;
}

/** The last two groups may be written as an IPv4 address. */
function withHexTail(text: string): string {
  const tailAt = text.lastIndexOf(":") + 1;
  const octets = ipv4Octets(text.slice(tailAt));
  if (octets === undefined) return text;
  const groupAt = (index: number): string => (octets[index]! * 256 + octets[index + 1]!).toString(16);
  return `${text.slice(0, tailAt)}${groupAt(0)}:${groupAt(2)}`;
}
