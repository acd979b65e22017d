import assert from "node:assert/strict";
import { test } from "node:test";
import { parsers } from "@tamis/tamis";
import fc from "fast-check";
import { assertAllFail, codeOf, holds, textOf } from "../support.ts";

const { parseUrl } = parsers;
const partsOf = (text, options) => parseUrl(text, options).unwrap();

test("parseUrl gives every part", () => {
  const url = partsOf("HTTPS://ad%40:p:w%2F@Example.COM:443/a/../b%20c/é?q=tea+pot&x=%26#top");
  assert.deepEqual(url, {
    scheme: "https",
    username: "ad@",
    password: "p:w/",
    host: "example.com",
    port: 443,
    path: "/b%20c/%C3%A9",
    query: { q: "tea pot", x: "&" },
    fragment: "top",
  });
  assert.equal(String(url), "https://ad%40:p:w%2F@example.com:443/b%20c/%C3%A9?q=tea+pot&x=%26#top");
});

test("parts that are not written are null or empty", () => {
  const absent = { username: null, password: null, port: null, path: "", query: {}, fragment: "" };
  assert.deepEqual(partsOf("http://localhost"), { scheme: "http", host: "localhost", ...absent });
});

test("a host is a name or an address", () => {
  const hosts = { "[2001:DB8::0.0.0.1]": "2001:db8::1", "192.0.2.1": "192.0.2.1", "Bücher.de": "xn--bcher-kva.de" };
  for (const [written, host] of Object.entries({ ...hosts, "my_db": "my_db", "a.co.": "a.co." })) {
    assert.equal(partsOf(`http://${written}:0/`).host, host);
  }
});

test("dot segments are resolved as in RFC 3986", () => {
  const paths = {
    "/a/b/../c/./d": "/a/c/d",
    "/../../a": "/a",
    "/a/.b/./c/..": "/a/.b/",
    "/a/%2E%2e": "/",
    "//a/.": "//a/",
  };
  for (const [written, path] of Object.entries(paths)) assert.equal(partsOf(`http://a.co${written}`).path, path);
});

test("the query loses nothing", () => {
  const { query } = partsOf("http://a.co?t=1&t=&t=1&flag&a[]=x=y&__proto__=p&constructor=c");
  assert.deepEqual(Object.entries(query), [
    ["t", ["1", "", "1"]],
    ["flag", ""],
    ["a[]", "x=y"],
    ["__proto__", "p"],
    ["constructor", "c"],
  ]);
  assert.equal(codeOf(parseUrl("http://a.co?q=caf%E9")), "INVALID_URL");
});

test("what URL would repair or reinterpret is refused", () => {
  const inputs = [
    ...["http:a.co", "http:/a.co", "http:///a.co", "http:\\\\a.co", "http://a.co\\@b.co", "http://a.co/a\\b"],
    ...["ht\ttp://a.co", "http://a\t.co", "http://a.co/a\nb", "http://a.co/a b", "\0http://a.co", "http://a.co:/"],
    ...["http://2130706433", "http://0x7f.1", "http://127.1", "http://010.0.0.1", "http://1.2.3.4.", "http://0x"],
    ...["http://%61.co", "http://ａ.co", "http://a。co", "http://a\u00ad.co", "http://①.2.3.4", "http://a@b@c.co"],
    ...["http://a.co/%zz", "http://a.co/<b>", "http://a.co/{x}", "http://a.co/#a#b", "http://a.co/\ud800"],
  ];
  for (const input of inputs) assert.ok(URL.canParse(input), input);
  assertAllFail(parseUrl, "INVALID_URL", inputs);
});

test("a bad host or port is refused, and so is a relative URL", () => {
  const hosts = [
    "",
    "-a.co",
    "a..co",
    "[::1",
    "[::g]",
    "[::1:]",
    "[1.2.3.4]",
    "::1",
    "a.co:65536",
    "a.co:-1",
    "a.co:x",
    "a.1",
  ];
  assertAllFail(parseUrl, "INVALID_URL", [...hosts.map((host) => `http://${host}/`), "a.co/x", "//a.co", "/x"]);
});

test("schemes says which are allowed", () => {
  assertAllFail(parseUrl, "INVALID_URL", ["ftp://a.co", "javascript:alert(1)", "javascript://a.co/%0Aalert(1)"]);
  assert.equal(partsOf("postgres://:pw@DB:5432/app", { schemes: ["Postgres"] }).host, "db");
  assert.equal(partsOf("file:///srv/a.csv", { schemes: ["file"] }).path, "/srv/a.csv");
  assert.equal(codeOf(parseUrl("redis://0x7f.1", { schemes: ["redis"] })), "INVALID_URL");
  for (const schemes of [[], ["https:"], "https"]) assert.throws(() => parseUrl("", { schemes }), TypeError);
});

test("a message never shows the password", () => {
  for (const input of ["pg://u:hunter2@db", "http://u:hunter2@db:x", "http://u:hunter2/@db", "u:hunter2@db"]) {
    assert.doesNotMatch(parseUrl(input).error, /hunter2/);
  }
});

test("a URL object is checked", () => {
  assert.equal(partsOf(new URL("https://a.co/x")).path, "/x");
  assert.equal(codeOf(parseUrl(new URL("ftp://a.co"))), "INVALID_URL");
});

test("URLs made by the grammar of RFC 3986 are accepted", () => {
  const authoritySettings = { withIPv4: true, withIPv6: true, withPort: true, withUserInfo: true };
  holds(fc.webUrl({ authoritySettings, withQueryParameters: true, withFragments: true }), (text) => {
    const { scheme, path } = partsOf(text);
    assert.ok(text.startsWith(`${scheme}://`) && /^(?:\/|$)/.test(path));
  }, 1000);
});

test("whatever is accepted means the same to URL", () => {
  holds(textOf([..."a1.:@/\\?#%[]é\t=&", "0x", "..", "%2e", "::", "b.co"], 7), (rest) => {
    const result = parseUrl(`http://${rest}`);
    if (!result.ok) return;
    const { host, port, path, query, fragment } = result.value;
    const url = new URL(`http://${rest}`);
    assert.deepEqual(
      [host, port ?? 80, path || "/", fragment],
      [url.hostname.replace(/[[\]]/g, ""), Number(url.port || 80), url.pathname, url.hash.slice(1)],
    );
    for (const key of url.searchParams.keys()) assert.deepEqual([query[key]].flat(), url.searchParams.getAll(key));
    assert.deepEqual(partsOf(String(result.value)), result.value);
  }, 5000);
});
