import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { parsers, Schema } from "@tamis/tamis";
import { parsePhone } from "@tamis/tamis/phone";
import { holds, refuses } from "../outcomes.ts";

const throughJson = (value: unknown) => JSON.parse(JSON.stringify(value));

test("a Schema takes its own output back from JSON", () => {
  const {
    parseCidr,
    parseComplex,
    parseDate,
    parseDatetime,
    parseDecimal,
    parseDuration,
    parseEmail,
    parseIp,
    parseTime,
    parseUrl,
  } = parsers;
  const cases = [
    [parseEmail, "Ada@Example.com"],
    [parseUrl, "https://a%40b:p%3A@[::1]:8/x/%C3%A9?q=a+b&q=%26&r&%2B=%25#top"],
    [parseIp, "::FFFF:1.2.3.4"],
    [parseCidr, "10.0.0.0/8"],
    [parseComplex, "3-4i"],
    [parsePhone, "+44 20 7946 0958 ext. 12"],
    [parseDecimal, "0.10000000000000000000001"],
    [parseDate, "2024-01-31"],
    [parseTime, "10:30"],
    [parseDatetime, "2024-01-31T10:30+01:00"],
    [parseDuration, "90m"],
  ];
  for (const [step, text] of cases) {
    const schema = Schema({ a: step });
    const json = throughJson(schema({ a: text }).unwrap());
    assert.deepEqual(throughJson(schema(json).unwrap()), json, text);
  }
});

test("any URL comes back from JSON with the same parts", () => {
  const urls = fc.webUrl({ withQueryParameters: true, withFragments: true, authoritySettings: { withUserInfo: true } });
  holds(urls, (text) => {
    const url = parsers.parseUrl(text).unwrap();
    assert.deepEqual(parsers.parseUrl(throughJson(url)).unwrap(), url);
  }, 300);
});

test("fields that no text would give are refused", () => {
  const url = throughJson(parsers.parseUrl("https://example.com/a").unwrap());
  refuses(parsers.parseUrl, "INVALID_TYPE", { ...url, host: "other.test/x?" }, { ...url, scheme: "ftp" }, {
    ...url,
    more: 1,
  }, {});
  refuses(parsers.parseEmail, "INVALID_TYPE", { local: "a b", domain: "b.io" }, { domain: "b.io" }, {
    local: 1,
    domain: "b.io",
  });
  refuses(parsers.parseIpv4, "INVALID_TYPE", { version: 6, address: "1.2.3.4" }, { version: 6, address: "::1" });
  assert.ok(parsers.parseEmail({ domain: "b.io", local: "a" }).ok);
});
