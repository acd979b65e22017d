import assert from "node:assert/strict";
import { chmodSync, chownSync, mkdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { test } from "node:test";
import * as fs from "@tamis/tamis/fs";
import { assertFailure, assertSuccess } from "@tamis/tamis/testing";
import { inTempFolder, onDeno, run } from "./child.ts";

const { exists, hasExtension, isDir, isExecutable, isFile, isReadable, isWritable, maxSize, minSize, parsePath } = fs;
const ON_DISK = [exists(), isFile(), isDir(), isReadable(), isWritable(), isExecutable(), minSize(1), maxSize(9)];

function write(folder: string, name: string, mode = 0o644) {
  const path = join(folder, name);
  writeFileSync(path, "12345");
  chmodSync(path, mode);
  return path;
}

function link(folder: string, name: string, target: string) {
  symlinkSync(target, join(folder, name));
  return join(folder, name);
}

/** Each case is a validator, a path, and the verdicts of the validator and of its negation. */
function judgeInChild(cases: [string, string, string][], permissions: string[], flags: string[] = []) {
  const args = [...flags, ...cases.flatMap(([name, path]) => [name, path])];
  const { stdout, stderr } = run("tests/host/fixtures/judge_paths.ts", { args, permissions });
  assert.equal(stderr, "");
  assert.deepEqual(stdout.trim().split("\n").map((verdict, at) => [...cases[at]!.slice(0, 2), verdict]), cases);
}

test("parsePath trims, and changes nothing else unless asked", () => {
  assertSuccess(parsePath(" ~/link/../a b.txt "), "~/link/../a b.txt");
  assertSuccess(parsePath("~/a", { expandUser: true }), `${homedir()}/a`);
  assertSuccess(parsePath("~", { expandUser: true }), homedir());
  assertSuccess(parsePath("a/~", { expandUser: true }), "a/~");
  assertSuccess(parsePath("a/../b", { resolve: true }), join(process.cwd(), "b"));
});

test("parsePath refuses what is no path", () => {
  assertFailure(parsePath(" "), "EMPTY_STRING");
  assertFailure(parsePath(7), "INVALID_TYPE");
  assertFailure(parsePath("a\0b"), "INVALID_FORMAT");
  assertFailure(parsePath("~ada/x", { expandUser: true }), "INVALID_FORMAT");
  assertSuccess(parsePath("a".repeat(4096)));
  assertFailure(parsePath("a".repeat(4097)), "INPUT_TOO_LONG");
  assertFailure(parsePath("", { message: "Name a file" }), "Name a file");
});

test("files and directories are told apart, through links too", () =>
  inTempFolder((folder) => {
    for (const path of [write(folder, "file"), link(folder, "to-file", "file")]) {
      assertSuccess(exists().and(isFile()).and(isReadable()).and(isWritable())(path), path);
      assertFailure(isDir()(path), "NOT_A_DIRECTORY");
      assertFailure(isExecutable()(path), "NOT_EXECUTABLE");
      assertFailure(exists().not()(path), "Expected a path that does not exist");
    }
    for (const path of [folder, link(folder, "to-folder", ".")]) {
      assertSuccess(exists().and(isDir()).and(isReadable()).and(isWritable())(path));
      assertFailure(isFile()(path), "NOT_A_FILE");
      assertFailure(isExecutable()(path), "it is a directory");
    }
    assertSuccess(isExecutable()(link(folder, "to-tool", write(folder, "tool", 0o755))));
  }));

test("a missing path is PATH_NOT_FOUND for every validator", () =>
  inTempFolder((folder) => {
    const dangling = link(folder, "dangling", "gone");
    for (const path of [join(folder, "gone"), dangling, join(write(folder, "file"), "below"), ""]) {
      for (const validator of ON_DISK) assertFailure(validator(path), "PATH_NOT_FOUND");
      assertSuccess(exists().not()(path));
      assertFailure(maxSize(9).not()(path), "PATH_NOT_FOUND");
    }
    assertFailure(exists()(dangling), "it is a link to nothing");
  }));

test("what cannot be checked fails a validator and its negation", () =>
  inTempFolder((folder) => {
    const loop = link(folder, "loop", "loop");
    for (const validator of ON_DISK.flatMap((validator) => [validator, validator.not()])) {
      assertFailure(validator(loop), "IO_ERROR");
      assertFailure(validator("a\0b"), "INVALID_FORMAT");
      assertFailure(validator(0 as never), "INVALID_TYPE");
    }
  }));

test("size limits are inclusive, and are for files", () =>
  inTempFolder((folder) => {
    const path = link(folder, "a-link-with-a-long-name", write(folder, "five"));
    assertSuccess(minSize(5).and(maxSize(5))(path));
    assertFailure(minSize(6)(path), "FILE_TOO_SMALL");
    const result = maxSize(4)(path);
    assertFailure(result, "Expected a file of at most 4 bytes, got 5 bytes in");
    assert.deepEqual([result.issues[0]!.code, result.issues[0]!.context], ["FILE_TOO_LARGE", { maxSize: 4 }]);
    assertFailure(minSize(0).not()(folder), "NOT_A_FILE");
    assertFailure(maxSize(4, (path) => `${path} is big`)(path), `${path} is big`);
    assert.throws(() => minSize(-1), TypeError);
  }));

test("isWritable leaves the file as it was", () =>
  inTempFolder((folder) => {
    const path = write(folder, "file");
    const { mtimeMs } = statSync(path);
    assertSuccess(isWritable()(path));
    assert.deepEqual([readFileSync(path, "utf8"), statSync(path).mtimeMs], ["12345", mtimeMs]);
  }));

test("hasExtension takes any case, and several dots", () => {
  const archive = hasExtension(["ZIP", ".tar.gz"]);
  for (const path of ["a.zip", "b/a.TAR.Gz", ".hidden.zip"]) assertSuccess(archive(path));
  for (const path of ["a.gz", "azip", ".zip", "a.zip/b", "a.zip.bak"]) assertFailure(archive(path), "WRONG_EXTENSION");
  for (const bad of [[], "", ".", "a/b"]) assert.throws(() => hasExtension(bad), TypeError);
  assert.throws(() => hasExtension(".yaml", ".yml"), /in a list/);
});

test("a user who is not root is told what the system refuses", () =>
  inTempFolder((folder) => {
    const locked = join(folder, "locked");
    const sealed = write(folder, "sealed", 0o000);
    const readOnly = write(folder, "read-only", 0o444);
    const groupTool = write(folder, "group-tool", 0o550);
    if (process.getuid!() === 0) chownSync(groupTool, 0, 65534);
    mkdirSync(locked);
    const inside = write(locked, "inside");
    chmodSync(folder, 0o755);
    chmodSync(locked, 0o000);
    try {
      judgeInChild(
        [
          ["isFile", sealed, "ok NOT_ALLOWED"],
          ["isReadable", sealed, "NOT_READABLE ok"],
          ["isReadable", link(folder, "to-sealed", sealed), "NOT_READABLE ok"],
          ["isReadable", readOnly, "ok NOT_ALLOWED"],
          ["isWritable", readOnly, "NOT_WRITABLE ok"],
          ["isExecutable", readOnly, "NOT_EXECUTABLE ok"],
          ["isReadable", groupTool, "ok NOT_ALLOWED"],
          ["isExecutable", groupTool, "ok NOT_ALLOWED"],
          ["isReadable", locked, "NOT_READABLE ok"],
          ["isWritable", locked, "NOT_WRITABLE ok"],
          ["exists", inside, "PERMISSION_DENIED PERMISSION_DENIED"],
          ["isReadable", inside, "PERMISSION_DENIED PERMISSION_DENIED"],
        ],
        ["--allow-read", "--allow-write", "--allow-sys"],
        ["--not-root"],
      );
    } finally {
      chmodSync(locked, 0o755);
    }
  }));

test("a permission that Deno denies is its own issue", { skip: !onDeno }, () =>
  inTempFolder((folder) => {
    const path = write(folder, "file");
    const denied = "PERMISSION_DENIED PERMISSION_DENIED";
    judgeInChild([["exists", path, denied], ["exists", join(folder, "gone"), denied], ["isDir", folder, denied]], []);
    judgeInChild([
      ["isReadable", path, "ok NOT_ALLOWED"],
      ["isWritable", path, denied],
      ["isWritable", folder, denied],
    ], [`--allow-read=${folder}`]);
  }));

test("the main entry point needs no Deno permission", { skip: !onDeno }, () => {
  const { stdout, stderr } = run("tests/host/fixtures/no_permissions.ts");
  assert.deepEqual([stdout, stderr], ["42\n", ""]);
});
