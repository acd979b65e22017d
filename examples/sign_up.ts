// Checks a sign-up form, and asks a store whether the name is free only once the name is well formed.
import {
  BooleanParser,
  failure,
  Field,
  type Infer,
  IntegerParser,
  type Maybe,
  Schema,
  StringParser,
  success,
  validators,
} from "@tamis/tamis";

const accounts = new Map<string, { age: number | null }>([["ada", { age: 36 }]]);

/** Stands for a database query, which would pass the signal on to its driver. */
async function hasAccount(name: string, signal: AbortSignal): Promise<boolean> {
  await new Promise((resolve) => setTimeout(resolve));
  signal.throwIfAborted();
  return accounts.has(name);
}

async function isFree(name: string, { signal }: { signal: AbortSignal }): Promise<Maybe<string>> {
  return await hasAccount(name, signal) ? failure(`The name ${name} is taken`) : success(name);
}

const signUp = Schema({
  name: Field(StringParser().notNull().changeCase("lower").regexMatch(/^[a-z]{3,20}$/, "A name has 3 to 20 letters"), {
    validators: [validators.inSet(["admin", "root"]).not("That name is reserved"), isFree],
  }),
  password: StringParser({ trim: false }).notNull().minLength(12, "A password has at least 12 characters"),
  age: IntegerParser().range(13, 120),
  newsletter: BooleanParser().notNull(false),
}, { strict: true });

function welcome({ name, age, newsletter }: Infer<typeof signUp>): string {
  accounts.set(name, { age });
  return `Welcome, ${name}${newsletter ? ", and enjoy the newsletter" : ""}`;
}

async function submit(body: string): Promise<void> {
  const result = await signUp.validateAsync(new URLSearchParams(body), { timeout: 30_000 });
  console.log(result.ok ? welcome(result.value) : result.error);
}

await submit("name=Grace&password=correct+horse+battery&age=&newsletter=on");
await submit("name=grace&password=short&age=9");
await submit("name=root&password=correct+horse+battery&newsleter=on");
