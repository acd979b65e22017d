import {
  type ChainFailure,
  type ChainResult,
  createParser,
  createValidator,
  deflate,
  failure,
  IntegerParser,
  isError,
  isJust,
  type Maybe,
  parsers,
  startWith,
  type Step,
  success,
  validators,
} from "@tamis/tamis";
import { typeOf } from "./exact.ts";

const five = createValidator((s: string) => s.length === 5, (s) => [`Length is ${s.length}, not 5`]);
const toInt = createParser((s: string) => /^\d+$/.test(s) ? Number(s) : null, (s) => [`${s} is no integer`]);
const chain = startWith("10000").then(five).then(toInt).then(validators.minimum(1000));
const result = chain.value();

typeOf(toInt).is<Step<string, number>>();
typeOf(result).is<ChainResult<number, string>>();
typeOf(result.map((n) => [n])).is<Maybe<number[]>>();
typeOf(result.bind(validators.maximum(1)).unwrap()).is<number>();
typeOf(startWith("1").then(IntegerParser()).value()).is<ChainResult<number | null, string>>();
typeOf(chain.then((n) => n > 0 ? success(n.toFixed()) : failure("no")).value()).is<ChainResult<string, string>>();
if (isJust(result)) {
  typeOf([result.target, result.value, result.original] as const).is<readonly [number, number, string]>();
} else typeOf(result).is<ChainFailure<string>>();
if (isError(result)) typeOf(result.errors).is<string[]>();
else typeOf(result.target).is<number>();

typeOf(await chain).is<ChainResult<number, string>>();
typeOf<Awaited<typeof chain>>().is<ChainResult<number, string>>();
typeOf(await Promise.all([chain])).is<[ChainResult<number, string>]>();
// deno-lint-ignore require-await
typeOf(async () => chain).is<() => Promise<ChainResult<number, string>>>();

const joined = deflate({ chain, result, plain: parsers.parseBool("y"), callable: success(() => 1) });
typeOf(joined.value().unwrap()).is<{ chain: number; result: number; plain: boolean; callable: () => 1 }>();
typeOf(joined.value().original).is<{ chain: string; result: string; plain: undefined; callable: undefined }>();
typeOf(joined.mapDeflated((x) => x.chain * x.result).then(validators.minimum(1)).value().unwrap()).is<number>();

// @ts-expect-error: the value is no longer text
chain.then(five);
// @ts-expect-error: a step gives a Maybe
chain.then((n: number) => n + 1);
// @ts-expect-error: a chain is synchronous
chain.then((n: number) => Promise.resolve(success(n)));
// @ts-expect-error: narrow first
result.target;
// @ts-expect-error: a member is a result or a chain
deflate({ width: 3 });
// @ts-expect-error: there is no such member
joined.mapDeflated((x) => x.width);
