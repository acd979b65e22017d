import assert from "node:assert/strict";
import { test } from "node:test";
import { parsers } from "@tamis/tamis";
import fc from "fast-check";
import { assertAllFail, holds, textOf } from "../support.ts";

const { parseEmail } = parsers;

test("parseEmail lowers the domain and leaves the local part", () => {
  assert.deepEqual(parseEmail(" Ada.L+x@Example.COM ").unwrap(), { local: "Ada.L+x", domain: "example.com" });
  assert.ok(parseEmail("!#$%&'*+-/=?^_`{|}~@a-1.example").ok);
});

test("parseEmail takes the international addresses of RFC 6531", () => {
  for (
    const text of ["用户@例子.广告", "δοκιμή@παράδειγμα.δοκιμή", "अजय@डाटा.भारत", "a@straße.de", "a@xn--bcher-kva.de"]
  ) {
    assert.equal(String(parseEmail(text).unwrap()), text);
  }
  assert.equal(parseEmail("José@BU\u0308CHER.de").unwrap().domain, "bücher.de");
});

test("parseEmail refuses what is no plain mailbox", () => {
  assertAllFail(parseEmail, "INVALID_EMAIL", [
    ...["ada", "@a.co", "ada@", "a@b@c.co", "a b@c.co", ".a@c.co", "a.@c.co", "a..b@c.co", "a@c.co,b@c.co"],
    ...["a@localhost", "a@c.co.", "a@c..co", "a@-c.co", "a@c-.co", "a@c_d.co", "a@192.0.2.1", "a@ü-.de", "a@c.co/x"],
    ...['"a b"@c.co', "a@[192.0.2.1]", "Ada <a@c.co>", "mailto:a@c.co", "a\r\nBcc:b@c.co", "a@c\t.co", "a@c.co:25"],
  ]);
});

test("parseEmail refuses invisible characters and look-alikes", () => {
  const inputs = ["a\u200b@c.co", "a\u202e@c.co", "\ud800@c.co", "a@c\u00ad.co", "a@c\ufe0f.co", "a@ｃ.co", "a@c。co"];
  assertAllFail(parseEmail, "INVALID_EMAIL", inputs);
});

test("the limits of RFC 5321 count bytes", () => {
  const label = "b".repeat(63);
  const longest = `${"a".repeat(64)}@${label}.${label}.${"c".repeat(61)}`;
  assert.equal(String(parseEmail(longest).unwrap()).length, 254);
  assert.ok(parseEmail(`${"é".repeat(32)}@c.co`).ok);
  assertAllFail(parseEmail, "INVALID_EMAIL", [
    `${"a".repeat(65)}@c.co`,
    `${"é".repeat(33)}@c.co`,
    `a@${label}b.co`,
    longest.replace("cc", "cé"),
  ]);
});

test("parseEmail agrees with the grammar of RFC 5321 and 6531, for domains of two labels or more", () => {
  const atom = "[\\w!#$%&'*+/=?^`{|}~é-]+";
  const subDomain = "[a-z\\dé](?:[a-z\\dé-]*[a-z\\dé])?";
  const mailbox = new RegExp(`^${atom}(?:\\.${atom})*@${subDomain}(?:\\.${subDomain})+$`, "i");
  const local = textOf([..."aaB1é.+-_'(;@"], 4);
  const domain = textOf([..."aaB1é..-_"], 4);
  holds(fc.tuple(local, domain), ([local, domain]) => {
    const text = `${local}@${domain}.org`;
    assert.equal(parseEmail(text).ok, mailbox.test(text));
  }, 3000);
});
