// Describes the public API: the declaration of every export of every entry point, without comments.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { compile, ENTRY_POINTS, ROOT } from "./project.mjs";

export const SNAPSHOT = join(ROOT, "tests/api_snapshot.txt");

const DECLARATION =
  /^(export )?(?:declare )?(?:abstract )?(?:function|class|interface|type|const|enum|namespace) (\w+)/;
const EXPORT_LIST = /^export (type )?\{(.*)\}(?: from "(.+)")?;$/;
const IMPORT_LIST = /^import (?:type )?\{(.*)\} from "(.+)";$/;
const EXPORT_ALL = /^export \*(?: as (\w+))? from "(.+)";$/;

/** The `{ name, text, typeOnly }` of each export of a source file. Overloads come one by one, in order. */
function exportsOf(source) {
  // In the compiler's output, only the first line of a statement starts with a letter.
  const statements = readFileSync(source.replace(/\.ts$/, ".d.ts"), "utf8").trim().split(/\n(?=[a-z])/);
  const follow = (specifier) => exportsOf(join(dirname(source), specifier));
  const imports = statements.map((statement) => IMPORT_LIST.exec(statement)).filter(Boolean);
  const importedFrom = (name) => imports.find(([, items]) => items.split(/[ ,]+/).includes(name))?.[2];

  return statements.filter((statement) => statement.startsWith("export")).flatMap((statement) => {
    const declared = DECLARATION.exec(statement);
    if (declared) return { name: declared[2], text: statement.replace(/^export (declare )?/, "") };

    const all = EXPORT_ALL.exec(statement);
    if (all) return follow(all[2]).map((member) => all[1] ? { ...member, name: `${all[1]}.${member.name}` } : member);

    const [list, listOfTypes, items, from] = EXPORT_LIST.exec(statement) ?? [];
    if (!list) throw new Error(`Cannot describe this export of ${source}: ${statement}`);
    return items.split(",").filter((item) => item.trim()).flatMap((item) => {
      const [, oneType, original, name = original] = /^(type )?(\w+)(?: as (\w+))?$/.exec(item.trim());
      const specifier = from ?? importedFrom(original);
      const candidates = specifier?.startsWith(".") ? follow(specifier) : [];
      const found = candidates.filter((candidate) => candidate.name === original);
      const typeOnly = Boolean(listOfTypes ?? oneType);
      return (found.length > 0 ? found : [{ text: `${original} from ${specifier}` }])
        .map((member) => ({ ...member, name, typeOnly: typeOnly || member.typeOnly }));
    });
  });
}

function describeEntryPoint(subpath, source) {
  const members = exportsOf(source).sort((a, b) => a.name < b.name ? -1 : Number(a.name > b.name));
  let lastHeading;
  const lines = members.map(({ name, text, typeOnly }) => {
    const hidesValue = typeOnly && !/^(type|interface) /.test(text);
    const heading = `\n## ${subpath} ${name}${hidesValue ? " (as a type only)" : ""}\n`;
    const line = heading === lastHeading ? text : heading + text;
    lastHeading = heading;
    // Where a type lives is no part of the API.
    return line.replace(/import\("\.[^"]*"\)\./g, "").replace(/^ +#private;\n/gm, "");
  });
  return [`# ${subpath}`, ...lines, ""].join("\n");
}

export function describeApi() {
  const folder = mkdtempSync(join(tmpdir(), "tamis-api-"));
  try {
    compile(folder, "--emitDeclarationOnly", "--removeComments", "--newLine", "lf");
    return ENTRY_POINTS.map(([subpath, source]) => describeEntryPoint(subpath, join(folder, source))).join("\n");
  } finally {
    rmSync(folder, { recursive: true });
  }
}
