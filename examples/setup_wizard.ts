// Asks for a new project's settings. The questions go to standard error, so the result can be saved:
//   deno run examples/setup_wizard.ts > settings.json
import process from "node:process";
import { type Maybe, parsers, validators } from "@tamis/tamis";
import { ask } from "@tamis/tamis/cli";

async function orQuit<T>(question: Promise<Maybe<T>>): Promise<T> {
  const answer = await question;
  if (answer.ok) return answer.value;
  console.error(`Set-up stopped. ${answer.error}`);
  process.exit(1);
}

const settings = {
  name: await orQuit(ask("Project name", { parser: parsers.parseSlug, retry: true })),
  port: await orQuit(
    ask("Port", { parser: parsers.parseInt, validator: validators.between(1, 65535), default: 8080, retry: 3 }),
  ),
  https: await orQuit(ask("Use HTTPS?", { parser: parsers.parseBool, default: true, retry: 3 })),
  apiKey: await orQuit(ask("API key", { validator: validators.minLength(12), secret: true, retry: 1 })),
};

console.log(JSON.stringify(settings, null, 2));
