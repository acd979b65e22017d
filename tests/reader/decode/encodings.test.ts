import assert from "node:assert/strict";
import { test } from "node:test";
import { IntegerParser, RowParser, StringParser } from "@tamis/tamis";
import { chunked, encode, joined, latin1, utf8 } from "../../rows/support/bytes.ts";
import { rowTest } from "../../rows/support/engines.ts";
import { firstMessage, notesOf, outline, parsed, streamed } from "../../rows/support/results.ts";

const columns = { id: IntegerParser(), name: StringParser() };
const people = RowParser(columns);
const fileOf = (names: string[]) => `id,name\n${names.map((name, id) => `${id},"${name}"\n`).join("")}`;
const namesIn = (bytes, options?) => outline(people, bytes, options).map((row) => Array.isArray(row) ? row[1] : row);

const WESTERN = {
  French: "José|François|Hélène|Zoë|Jérôme|Élodie|Chloé|Œuvre|cœur|où|à|Noël|Besançon|HÔTEL|créée|L’Haÿ-les-Roses|" +
    "« Déjà l’été\u00a0», dit-il… ça coûte 12\u00a0€ à Orléans.|«\u00a0été\u00a0»|n°\u00a05|20 °C|ÉTÉ|çà et là",
  German: "Müller|Jörg|Straße|Österreich|Größe|Übermaß|Äpfel|MÜNCHEN|süß|Öl|12 m²|§ 5|" +
    "„Grüße aus Köln“ – für 5 € gibt’s Käse.|»Fuß«",
  Spanish: "Muñoz|García|Ángel|Íñigo|Núñez|ESPAÑA|pingüino|Mª José|Nº 3|1º|2ª|él|¿Qué pasó? ¡Mañana será otro día!",
  Portuguese: "João|Conceição|São Paulo|Gonçalves|Camões|AÇÃO|você|é|avô|irmã|Não há razões para preocupações.",
  Italian: "Niccolò|città|È|più|così|perché|Forlì",
  Nordic:
    "Søren|Åsa|Bjørn|Malmö|Ærø|Väinö|Hämäläinen|på|å|Tromsø|Jyväskylä|Tšekki|blåbærsyltetøj|”Här är vi”, sa Göran.",
  Icelandic: "Þórður|Guðrún|Sigríður|Ægir|Reykjavík|þú|á|hljóðþéttur|Eyþór|Það er þægilegt að búa á Íslandi.",
  Estonian: "Põlva|Võru|Jõgeva|Tõnu|Pärnu|Õismäe",
  Slovene: "Žižek|ŽIŽEK|Žalec",
  Chemistry: "CO²|H²O|SO³",
  English: "£5|£3m|café|it’s|“quoted”|well—maybe|2019–2024|London–Paris|Acme®|Brand™|© 2024|½|5 µg|3×4|±2|Škoda|• one",
};

/** Each of these is refused even where it is the only such word in the file. */
const FOREIGN = {
  "gbk": "张三|王|北京|李小龙|上海市浦东新区|你好，世界。|Li 李",
  "shift_jis": "山田|田中|東京|佐藤太郎|さくら|カタカナ|ﾔﾏﾀﾞ|こんにちは、世界。|林",
  "big5": "陳|台北|王小明|林|李|高雄市|歡迎光臨",
  "euc-kr": "김|서울|이순신|박|안녕하세요|부산",
  "windows-1251": "Иван|Москва|Да|Ян|Пётр|Київ|Привет, как дела?|ООО «Ромашка»",
  "koi8-r": "Иван|Москва|да|Привет, как дела?",
  "windows-1253": "Αθήνα|Νίκος|και|Καλημέρα κόσμε",
  "macintosh": "José|Müller|François|Jörg|Muñoz|García|López|Straße|Søren|Åsa|Hélène|João|Émile|Málaga|Zoë Käse",
  "cp850": "José|Müller|Jörg|Käse|Malmö|Muñoz|García|López|François|Hélène|João|Søren|Österreich|Émile",
  "windows-1250": "Łukasz|Michał|Wałęsa|Dąbrowski|Wiśniewski|Gdańsk|Żak|Dvořák|Jiří|Němec|Čapek|Petrović|Győr|" +
    "Petőfi|Kőszeg|Timişoara|Růžička|Zażółć gęślą jaźń",
};

/** No TextDecoder has this one. These are its bytes from 0x80 on. */
const CP850 = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ã";
const saved = (text: string, encoding: string) =>
  encoding === "cp850"
    ? Uint8Array.from(text, (sign) => sign < "\x80" ? sign.charCodeAt(0) : 0x80 + CP850.indexOf(sign))
    : encode(text, encoding);

/** Each text alone, and then all of them. */
const filesOf = (texts: string) => [...texts.split("|").map((text) => [text]), texts.split("|")];

for (const [language, texts] of Object.entries(WESTERN)) {
  test(`${language} in Windows-1252 is read`, () => {
    const files = filesOf(texts);
    assert.deepEqual(files.map((names) => namesIn(encode(fileOf(names), "windows-1252"))), files);
  });
}

for (const [encoding, texts] of Object.entries(FOREIGN)) {
  test(`${encoding} is refused until it is declared`, () => {
    const outcomes = filesOf(texts).map((names) => namesIn(saved(fileOf(names), encoding)).join());
    assert.deepEqual(outcomes.filter((outcome) => outcome !== "2:INVALID_ENCODING"), []);
    const bytes = saved(fileOf(texts.split("|")), encoding);
    assert.match(firstMessage(people, bytes), /set encoding/);
    if (encoding === "cp850") return;
    assert.match(firstMessage(people, bytes), new RegExp(`most likely to "${encoding}"`));
    assert.deepEqual(namesIn(bytes, { encoding }), texts.split("|"));
    assert.deepEqual(notesOf(people, bytes, { encoding }), {});
  });
}

test("a lone word that is Western in Windows-1252 too cannot be told, and the note says to look", () => {
  const bytes = encode(fileOf(["Będzin"]), "windows-1250");
  assert.deepEqual(namesIn(bytes), ["Bêdzin"]);
  assert.match(notesOf(people, bytes).ENCODING, /set encoding if accents look wrong/);
});

rowTest("UTF-8 and UTF-16 read the same with or without a byte-order mark", async (RowParser) => {
  for (const encoding of ["utf-8", "utf-16le", "utf-16be"]) {
    for (const mark of ["", "\ufeff"]) {
      const { rows, report } = await RowParser(columns).read(chunked(encode(mark + fileOf(["Zoë 😀"]), encoding)));
      assert.deepEqual([rows, report.dialect.encoding], [[{ id: 0, name: "Zoë 😀" }], encoding]);
    }
  }
});

const manyPlainNames = Array.from({ length: 20_000 }, () => "Ada");

test("the first byte beyond ASCII may come late", async () => {
  const { rows, report } = await people.read(latin1(fileOf([...manyPlainNames, "Zo\xeb \x80"])));
  assert.deepEqual([rows.at(-1).name, report.ok, report.dialect.encoding], ["Zoë €", true, "windows-1252"]);
  assert.deepEqual(report.notes.map(({ code }) => code), ["ENCODING"]);
});

test("a guess of Windows-1252 ends where another encoding shows, wherever the chunks are cut", async () => {
  const start = latin1(fileOf(["Jos\xe9", ...manyPlainNames]));
  const endings = ["José", "É", "Straße", "Łódź", "5 €", "Да", "中文", "😀"].map((name) => utf8(`1,${name}\n`));
  for (const ending of [...endings, encode("1,Иван\n", "windows-1251")]) {
    const report = await people.check([start, ...Array.from(ending, (byte) => Uint8Array.of(byte))]);
    assert.deepEqual(report.issues.map(({ code, line }) => [code, line]), [["INVALID_ENCODING", 20_003]]);
    assert.equal(report.rows, 20_001);
  }
});

test("a stray byte amid UTF-8 ends the run at its line", async () => {
  const bytes = joined(utf8("id,name\n1,José\n2,Zoë\n"), latin1("3,Ren\xe9\n4,Ada\n"));
  assert.deepEqual(namesIn(bytes), ["José", "Zoë", "4:INVALID_ENCODING"]);
  assert.deepEqual(await streamed(people, chunked(bytes)), parsed(people, bytes));
});

test("a file cut inside a character is no success", () => {
  assert.deepEqual(namesIn(utf8("id,name\n1,José\n2,Zoë").subarray(0, -1)), ["José", "3:INVALID_ENCODING"]);
  assert.deepEqual(namesIn(encode("\ufeffid,name\n1,Ada", "utf-16le").subarray(0, -1)), ["2:INVALID_ENCODING"]);
});

test("a declared encoding is enforced, and never overruled", () => {
  assert.deepEqual(namesIn(latin1(fileOf(["Jos\xe9"])), { encoding: "utf-8" }), ["2:INVALID_ENCODING"]);
  assert.deepEqual(namesIn(utf8(fileOf(["é"])), { encoding: "latin1" }), ["Ã©"]);
  assert.deepEqual(namesIn(encode(`\ufeff${fileOf(["é"])}`, "utf-16be"), { encoding: "utf-16" }), ["é"]);
  assert.match(firstMessage(people, utf8("\ufeffid,name"), { encoding: "gbk" }), /byte-order mark of utf-8/);
});

test("UTF-8 that is read as a declared code page gets a note, however late it shows", async () => {
  const [bytes, options] = [utf8(fileOf([...manyPlainNames, "Müller"])), { encoding: "windows-1252" }];
  for (const source of [bytes, chunked(bytes, [bytes.length - 7, 1, 1])]) {
    assert.match((await people.check(source, options)).notes[0].message, /looks like UTF-8 with "ü"/);
  }
  assert.deepEqual(notesOf(people, latin1(fileOf(["M\xfcller"])), options), {});
});

test("every runtime gives the Encoding Standard's character, or refuses", () => {
  const read = (encoding, bytes) => namesIn(latin1(fileOf([bytes])), { encoding }).join();
  assert.deepEqual([read("gbk", "\xa2\xe3"), read("koi8-u", "\xae\xbe"), read("shift_jis", "a\x7f")], [
    "€",
    "ўЎ",
    "a\x7f",
  ]);
  assert.match(read("euc-kr", "\x8c\x63"), /^(?:똠|2:INVALID_ENCODING)$/);
  assert.match(read("big5", "\x88\x40"), /^(?:㇀|2:INVALID_ENCODING)$/);
  assert.equal(read("windows-874", "\xdb"), "2:INVALID_ENCODING");
});

test("UTF-32 is refused by name", () => {
  for (const text of ["\xff\xfe\0\0i\0\0\0", "i\0\0\0d\0\0\0", "\0\0\0i\0\0\0d"]) {
    assert.match(firstMessage(people, latin1(text)), /got UTF-32/);
  }
});

test("files that are no text, or no table, are refused by name", () => {
  const names = { "PK\x03\x04": /xlsx/, "PAR1\x15": /Parquet/, "%PDF-1.7": /PDF/, "<!DOCTYPE html>": /web page/ };
  for (const [start, name] of Object.entries(names)) {
    for (const input of [latin1(`${start}\n`), `${start}\n`]) {
      assert.deepEqual(namesIn(input), ["1:UNSUPPORTED_FORMAT"]);
      assert.match(firstMessage(people, input), name);
    }
  }
});
