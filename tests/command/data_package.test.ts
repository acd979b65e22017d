import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { test } from "node:test";
import { book } from "../formats/xlsx/support.ts";
import { assertRefused, inFolder, jsonLines, read, tamis } from "./support.ts";

const ID = { fields: [{ name: "id", type: "integer" }], primaryKey: "id" };
const PAIR = { fields: [{ name: "id", type: "integer" }, { name: "name", type: "string" }] };

function writePackage(resources, files = {}) {
  for (const [name, content] of Object.entries({ "datapackage.json": JSON.stringify({ resources }), ...files })) {
    mkdirSync(dirname(`p/${name}`), { recursive: true });
    writeFileSync(`p/${name}`, content);
  }
}

async function checked(resources, files, ...flags) {
  writePackage(resources, files);
  const { status, stdout, stderr } = await tamis(["check", "p/datapackage.json", "--json", ...flags]);
  assert.equal(stderr, "");
  const report = JSON.parse(stdout);
  assert.equal(status, report.ok ? 0 : 1);
  const faults = report.files.flatMap(({ table, issues }) =>
    issues.map(({ line, code }) => `${table}:${line} ${code}`)
  );
  return { ...report, faults: [...report.issues.map(({ path, code }) => `${path} ${code}`), ...faults] };
}

const packageTest = (name, body) => test(name, inFolder({}, body));

packageTest("foreign keys of both versions hold between resources, inline ones too", async () => {
  const fields = ["id", "boss", "team", "site"].map((name) => ({ name, type: "integer" }));
  const foreignKeys = [
    { fields: ["boss"], reference: { fields: ["id"] } },
    { fields: "team", reference: { resource: "teams", fields: "id" } },
    { fields: "site", reference: { resource: "sites", fields: "id" } },
  ];
  const resources = [
    { name: "staff", path: "data/staff.csv", schema: "schemas/staff.json" },
    { name: "teams", data: [["id"], [1], [2], [2]], schema: ID },
    { name: "sites", data: [{ id: 5 }, { id: "x" }], schema: ID },
  ];
  const { faults } = await checked(resources, {
    "schemas/staff.json": JSON.stringify({ fields, foreignKeys }),
    "data/staff.csv": "id,boss,team,site\n1,2,1,5\n2,9,2,5\n3,,3,5\n4,,1,6\n",
  });
  assert.deepEqual(faults, [
    "teams:4 DUPLICATE_KEY",
    "sites:2 INVALID_FORMAT",
    ...[3, 4, 5].map((line) => `staff:${line} UNKNOWN_KEY`),
  ]);
  for (const args of [["p"], ["p", "--schema", "p/datapackage.json"]]) {
    assert.match((await tamis(["check", ...args])).stdout, /\n0 of 3 files valid\n$/);
  }
});

packageTest("dialects and encodings are followed", async () => {
  const cases = [
    [{ dialect: { delimiter: "|", quoteChar: "'", commentChar: "#" } }, "id|name\n#no\n1|'é|'\n", "é|"],
    [{ dialect: { csv: { delimiter: ";" }, header: false } }, "1;é\n", "é"],
    [{ dialect: { headerRows: [2], commentRows: [1], escapeChar: "\\" } }, 'a,b\nid,name\n1,"\\"é"\n', '"é'],
    [{ dialect: { json: { property: "b" } } }, '{"a":[{"id":2}],"b":[{"id":1,"name":"é"}]}', "é"],
    [{ dialect: "dialect.json" }, "id,name\n1,\\N\n", null],
    [{ encoding: "utf-8-sig" }, "\ufeffid,name\n1,é\n", "é"],
    [{ encoding: "cp1251" }, new Uint8Array([...new TextEncoder().encode("id,name\n1,"), 0xe9]), "й"],
  ];
  for (const [properties, content, name] of cases) {
    const files = { "t.csv": content, "dialect.json": '{"nullSequence":"\\\\N"}' };
    await checked([{ name: "t", path: "t.csv", schema: PAIR, ...properties }], files, "--valid", "out.jsonl");
    assert.deepEqual(jsonLines(read("out.jsonl")), [{ id: 1, name }], JSON.stringify(properties));
  }
  const { files } = await checked([{ name: "t", path: "t.csv", schema: PAIR }], { "t.csv": 'id,name\n1,"a\n' });
  assert.match(files[0].issues[0].message, /set the dialect's quoteChar: ""/);
});

packageTest("resources may be the sheets of one workbook", async () => {
  const fields = ["id", "ref"].map((name) => ({ name, type: "integer" }));
  const schema = { fields, foreignKeys: [{ fields: "ref", reference: { resource: "a", fields: "id" } }] };
  const resources = ["a", "b"].map((name) => ({ name, path: "t.xlsx", dialect: { sheetName: name }, schema }));
  const sheets = { b: [["id", "ref"], [5, 1], [6, 5]], a: [["id", "ref"], [1, 2], [2, 1]] };
  assert.deepEqual((await checked(resources, { "t.xlsx": book(sheets) })).faults, ["b:3 UNKNOWN_KEY"]);
});

packageTest("the later files of a resource may have the header or lack it", async () => {
  const files = { "a.csv": "id\n1\n", "b.csv": "id\n2\n", "c.csv": "3\n1\n" };
  const { rows, faults } = await checked([{ name: "t", path: Object.keys(files), schema: ID }], files);
  assert.deepEqual([rows, faults], [4, ["t:2 DUPLICATE_KEY"]]);
});

packageTest("sizes and hashes are checked, and what is missing, remote or no table is named", async () => {
  const text = "id\n1\n";
  const hash = (algorithm) => createHash(algorithm).update(text).digest("hex");
  const { faults, notes, files } = await checked([
    { name: "good", path: "t.csv", bytes: 5, hash: hash("md5"), schema: ID },
    { name: "plain", path: "./t.csv", hash: `sha256:${hash("sha256").toUpperCase()}` },
    { name: "changed", path: "notes.pdf", bytes: 5, hash: hash("md5") },
    { name: "lost", path: "lost.csv", schema: ID },
    { name: "remote", path: "https://example.invalid/t.csv", schema: ID },
    { name: "map", path: "https://example.invalid/t.geojson", schema: ID },
  ], { "t.csv": text, "notes.pdf": "%PDF" });
  assert.deepEqual(faults, [
    "changed FILE_TOO_SMALL",
    "changed WRONG_HASH",
    "lost MISSING_FILE",
    "remote MISSING_FILE",
  ]);
  assert.deepEqual(notes.map(({ message }) => message), ['Did not read what is no table: "changed" and "map"']);
  assert.deepEqual(files.map(({ table, ok, columns }) => [table, ok, columns?.length]), [["good", true, undefined], [
    "plain",
    true,
    1,
  ]]);
});

packageTest("a package reads nothing outside its folder, and fetches nothing", async (folder) => {
  writeFileSync("outside.csv", "id\n1\n");
  for (
    const path of [
      "../outside.csv",
      "a/../../outside.csv",
      `${folder}outside.csv`,
      "file:outside.csv",
      "..\\a",
      ".env",
      "~/a",
    ]
  ) {
    for (
      const resource of [{ path }, { path: ["t.csv", path] }, { path: "t.csv", schema: path }, {
        path: "t.csv",
        dialect: path,
      }]
    ) {
      writePackage([{ name: "t", ...resource }]);
      await assertRefused(["check", "p"], /Expected a path inside the package's folder/);
    }
  }
  symlinkSync(folder, "p/link");
  for (const resource of [{ path: "link/outside.csv" }, { path: "t.csv", schema: "link/outside.csv" }]) {
    writePackage([{ name: "t", ...resource }]);
    await assertRefused(["check", "p"], /a link that leads out of the package's folder/);
  }
  writePackage([{ name: "t", path: "t.csv", schema: "https://example.invalid/schema.json" }]);
  await assertRefused(["check", "p"], /resource "t", schema: Nothing is fetched/);
});

packageTest("a resource's name cannot steer an output, and no output replaces a schema", async () => {
  const resources = [{ name: "../../up", path: "t.csv", schema: "s.json" }];
  await checked(resources, { "t.csv": "id\n1\n", "s.json": JSON.stringify(ID) }, "--valid", "out/{table}.csv");
  assert.deepEqual(readdirSync("out"), ["_._.._up.csv"]);
  await assertRefused(["check", "p", "--html", "p/s.json"], /it is also an input/);
});

packageTest("one refusal names all that is wrong with a descriptor", async () => {
  writePackage([
    { name: "a", path: "a.csv", schema: { fields: [{ name: "x", type: "money" }] }, encoding: "klingon" },
    {
      name: "b",
      path: "b.csv",
      schema: "absent.json",
      dialect: { headerRows: [1, 2], lineTerminator: ";" },
      hash: "crc:1",
    },
    { name: "b", path: "c.csv" },
    { name: "d" },
    {
      name: "e",
      data: [],
      schema: { ...ID, foreignKeys: [{ fields: "id", reference: { resource: "aa", fields: "id" } }] },
    },
  ]);
  const faults = [
    "money",
    "klingon",
    "absent.json",
    "headerRows",
    "lineTerminator",
    "crc:1",
    'a resource of the package, got "aa"',
    "a name of its own",
    "a path or data",
  ];
  for (const fault of faults) await assertRefused(["check", "p"], new RegExp(fault));
  writeFileSync("p/datapackage.yaml", "resources: []");
  await assertRefused(["check", "p/datapackage.yaml"], /save its descriptor as JSON/);
  writeFileSync("p/datapackage.json", "{");
  await assertRefused(["check", "p"], /^tamis: Cannot load the Data Package p.datapackage\.json: /);
});
