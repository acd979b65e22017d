import { StringParser } from "@tamis/tamis";

console.log(StringParser().notNull().build()("tea").unwrap());
