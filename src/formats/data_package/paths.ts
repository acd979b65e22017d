import { demand } from "../../core/options.ts";

export function isRemote(path: string): boolean {
  return /^(?:https?|ftps?|s3|gs):\/\//i.test(path);
}

/** A package is data, so it may name nothing outside its folder, and no hidden file such as `.env`. */
export function packagePath(path: string): string {
  const names = path.split("/").filter((name) => name !== ".");
  const staysInside = !/^[/~]|^[a-z][a-z\d+.-]*:|[\\\0]/i.test(path) && !names.some((name) => name.startsWith("."));
  demand(staysInside && names.join("") !== "", "a path inside the package's folder, with no hidden part", path);
  return names.join("/");
}
