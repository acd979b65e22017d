let names: Set<string> | undefined;

function regionNames(): Set<string> {
  const regions = new Intl.DisplayNames("en", { type: "region", fallback: "none" });
  const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
  return new Set(
    letters.flatMap((first) => letters.flatMap((second) => regions.of(first + second)?.toLowerCase() ?? [])),
  );
}

/** Iran is no slip for Iraq, however rare it is. */
export function isCountry(text: string): boolean {
  return (names ??= regionNames()).has(text.toLowerCase());
}
