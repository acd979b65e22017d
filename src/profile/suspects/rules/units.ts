// What stands around a column's numbers.
import { quote } from "../../../core/quote.ts";
import { BARE, quantityOf } from "./quantity.ts";
import { type Rule, type Suspicion, suspicion } from "./suspicion.ts";
import { commonest, type Group, isRare, totalOf } from "./values.ts";

/** A second unit in more of the cells is meant, as grams are beside kilograms. */
const RARE_UNIT = 0.02;

export const unitOf = (frame: string): string => frame.replace(BARE, "").trim();

const lettersOf = (frame: string): string => frame.toLowerCase().replace(/[#\s.]/g, "");

function isWithin(short: string, long: string): boolean {
  let found = 0;
  for (const letter of long) if (letter === short[found]) found++;
  return short[0] === long[0] && found >= Math.min(short.length, short.length === 2 ? 1 : Infinity);
}

/** Whether the two may be one unit, as `oz`, `OZ.` and `ounces` are. `mm` and `m` are two. */
export function areOneUnit(one: string, other: string): boolean {
  const [short, long] = [lettersOf(one), lettersOf(other)].sort((a, b) => a.length - b.length) as [string, string];
  return short === long || short !== "" && long.length > 2 && isWithin(short, long);
}

/** `frames` are the column's, commonest first. */
export function unitRule(frames: readonly Group<string>[]): (frame: string) => Suspicion | undefined {
  const usual = frames[0]!;
  const total = totalOf(frames);
  const unit = unitOf(usual.key);
  const isPlural = (frame: string): boolean =>
    unit.length > 3 && (frame === `${usual.key}s` || `${frame}s` === usual.key);
  const isOtherUnit = ({ key, count }: Group<string>): boolean =>
    unit !== "" && key !== BARE && !areOneUnit(key, usual.key) && !isRare(count, total, RARE_UNIT, 10);
  const accepted = new Set(frames.filter((frame) => frame === usual || isOtherUnit(frame)).map(({ key }) => key));
  // Among 1.2M, both 300K and a bare 950 are in place.
  if (/#[KMB]$/.test(usual.key)) { for (const scale of ["", ..."KMB"]) accepted.add(usual.key.slice(0, -1) + scale); }
  if (accepted.size > 1 || unit === "k" || mixedUnitRule(frames) !== undefined) accepted.add(BARE);

  const support = { matching: usual.count, total };
  const example = commonest(usual.values).text;
  const odd = (claim: string): Suspicion =>
    suspicion("UNUSUAL_FORMAT", claim, support, `numbers are written like ${quote(example)}`, { example });
  return (frame) => {
    if (accepted.has(frame) || isPlural(frame)) return undefined;
    if (frame === BARE) return odd(`lacks the unit ${quote(unit)}`);
    if (unit === "") return odd(`has ${quote(unitOf(frame))} beside its number`);
    return odd(areOneUnit(frame, usual.key) ? "spells its unit another way" : "has another unit");
  };
}

/** Where one unit has three or more spellings and none is in half the cells, nothing tells which of them is right. */
export function mixedUnitRule(frames: readonly Group<string>[]): Rule | undefined {
  const usual = frames[0]!;
  const total = totalOf(frames);
  const spellings = frames.filter(({ key }) => areOneUnit(key, usual.key));
  const common = spellings.filter(({ count }) => count > 1 && count >= 0.05 * total);
  if (usual.key === BARE || common.length < 3 || usual.count >= total / 2) return undefined;
  const listed = common.slice(0, 3).map(({ values }) => quote(commonest(values).text)).join(", ");
  const odd = suspicion(
    "UNUSUAL_FORMAT",
    "has a unit with no usual spelling",
    { matching: totalOf(spellings), total },
    `numbers have it in one of ${spellings.length} ways, as in ${listed}`,
    { spellings: spellings.length },
  );
  return (text) => {
    const frame = quantityOf(text)?.frame;
    return frame !== undefined && areOneUnit(frame, usual.key) ? odd : undefined;
  };
}
