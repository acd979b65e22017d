// Reads a service's configuration from the environment, or lists every variable that is wrong.
//   APP_DATABASE_URL=postgres://db.example.com/shop APP_MAIL_FROM=shop@example.com \
//     deno run --allow-env='APP_*' examples/env_config.ts
import process from "node:process";
import { Field, IntegerParser, parsers, Schema, StringParser } from "@tamis/tamis";
import { loadEnv } from "@tamis/tamis/cli";

const config = loadEnv({
  port: IntegerParser().notNull(8080).range(1, 65535),
  databaseUrl: (text: string) => parsers.parseUrl(text, { schemes: ["postgres"] }),
  logLevel: StringParser().valueSet(["debug", "info", "error"]).notNull("info"),
  mail: Schema({ from: parsers.parseEmail, replyTo: Field(parsers.parseEmail, { required: false }) }),
}, { prefix: "APP_" });

if (config.ok) {
  const { port, databaseUrl, logLevel, mail } = config.value;
  console.log(`Port ${port}, database on ${databaseUrl.host}, ${logLevel} logs, mail from ${mail.from}`);
} else {
  for (const { path, message } of config.issues) console.error(`${path[0]}: ${message}`);
  process.exitCode = 1;
}
