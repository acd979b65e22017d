const WORDS = `
  Expected " , / ± 8-4-4-4-12 8601 a above address agrees allows among an and any anything array as ascending at
  Base64 be below bits blank but byte bytes calendar can character characters check checked complex converts date
  datetime day decimal Deno descending digits directory does double duration each email end ends exactly executable
  exist exists fails false file finite format from hex hold holds host in include integer IP IPv4 IPv6 is ISO item
  items JSON JWT key known least length less levels matches member more most name negative nesting network no not
  number numbers object of offset once one only or order other out outside pair parts passes path phone place places
  plain prefix readable reading real repeated scheme Set slug system Temporal text than that the time to true twice
  URL UUID value version whose with within writable zone`;

/** What built-in messages are made of before `, got`. For a secret, a message with any other word loses its detail. */
export const HOUSE_WORDS: ReadonlySet<string> = /* @__PURE__ */ new Set(/* @__PURE__ */ WORDS.split(/\s/));
