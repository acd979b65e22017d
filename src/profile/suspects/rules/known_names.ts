let names: Set<string> | undefined;

const MONTHS = "jan feb mar apr may jun june jul july aug sep sept oct nov dec";

function countries(): string[] {
  const regions = new Intl.DisplayNames("en", { type: "region", fallback: "none" });
  const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
  return letters.flatMap((first) => letters.flatMap((second) => regions.of(first + second)?.toLowerCase() ?? []));
}

/** Iran is no slip for Iraq, nor July for June, however rare it is. */
export function isKnownName(text: string): boolean {
  return (names ??= new Set([...countries(), ...MONTHS.split(" ")])).has(text.toLowerCase());
}
