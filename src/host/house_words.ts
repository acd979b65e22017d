const WORDS = `
  Expected " , . : - / ( ) ± a above address allows alone an and any anything array ascending at base64 be below
  blank boolean but byte bytes can character characters check checked CIDR complex date datetime decimal Deno descending
  directory does double duration email ends exactly executable exist exists fails false file finite for form from holds
  in integer IP IPv4 IPv6 is ISO item items JSON JWT key lack least length less levels list matches more most name
  nesting no not number numbers object of one only or order other outside pair passes path phone place places readable
  reading repeated Set slug system text than that the time to true twice URL UUID value version whose with within
  writable`;

/** What built-in messages are made of before `, got`. A message with any other word loses its detail for a secret. */
export const HOUSE_WORDS: ReadonlySet<string> = /* @__PURE__ */ new Set(/* @__PURE__ */ WORDS.split(/\s+/));
