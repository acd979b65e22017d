import { Command } from "commander";
import { z } from "zod";
import {
  BooleanParser,
  type Failure,
  Field,
  FieldParser,
  IntegerParser,
  type Maybe,
  parsers,
  Schema,
  StringParser,
  types,
  validators,
} from "@tamis/tamis";
import { forCliffy, forCommander, forZod } from "@tamis/tamis/adapters";
import { ask, Flags, loadEnv } from "@tamis/tamis/cli";
import { exists, isFile, parsePath } from "@tamis/tamis/fs";
import { assertFailure, assertSuccess } from "@tamis/tamis/testing";
import { typeOf } from "./exact.ts";

const port = IntegerParser().notNull(8080);

typeOf(parsePath("a").bind(exists().and(isFile()).not())).is<Maybe<string>>();
// @ts-expect-error: a number is no path
parsers.parseInt("1").bind(exists());

typeOf(await ask("Name")).is<Maybe<string>>();
typeOf(await ask("Name", { default: "Ada", validator: validators.minLength(1) })).is<Maybe<string>>();
typeOf(await ask("Port", { parser: parsers.parseInt, validator: validators.minimum(1), default: 1 })).is<
  Maybe<number>
>();
typeOf(await ask("Age", { parser: IntegerParser(), validator: validators.minimum(1) })).is<Maybe<number | null>>();
// @ts-expect-error: the default is an output
ask("Port", { parser: parsers.parseInt, default: "80" });
// @ts-expect-error: without a parser the answer is text
ask("Port", { default: 80 });

typeOf(
  loadEnv({ port, db: Schema({ host: parsers.parseString }), debug: Field(parsers.parseBool, { required: false }) }),
)
  .is<Maybe<{ port: number; db: { host: string }; debug: boolean | null }>>();

const files = FieldParser().pipe(types.array(parsePath)).notNull([]);
const flags = Flags({ port, header: BooleanParser(), files }, { aliases: { p: "port" }, positionals: ["files"] });
typeOf(flags.parseOrExit()).is<{ port: number; header: boolean | null; files: string[] }>();
// @ts-expect-error: no such field
Flags({ port }, { aliases: { p: "prot" } });
// @ts-expect-error: no such field
Flags({ port }, { positionals: ["file"] });

new Command().option("--port <n>", "", forCommander(port));
typeOf(forCommander(parsers.parseInt)("1")).is<number>();
typeOf(forCliffy(StringParser())({ label: "", name: "", value: "" })).is<string | null>();
typeOf(z.string().transform(forZod(port)).parse("")).is<number>();

const passed = parsers.parseInt("1");
assertSuccess(passed);
typeOf(passed.value).is<number>();
const failed = parsers.parseInt("x");
assertFailure(failed);
typeOf(failed).is<Failure>();
