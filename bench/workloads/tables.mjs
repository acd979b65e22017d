// Each column is a rule that every contender states in its own way, a maker of good cells, and some bad cells.

const GIVEN = [
  "Amir",
  "Bea",
  "Carlos",
  "Dilan",
  "Emma",
  "Farah",
  "Gustav",
  "Hana",
  "Ivo",
  "Julia",
  "Kofi",
  "Mina",
];
const FAMILY = [
  "Adler",
  "Bianchi",
  "Cole",
  "Dumas",
  "Endo",
  "Fontaine",
  "Grant",
  "Horvat",
  "Iyer",
  "Jäger",
];
const COUNTRIES = ["US", "DE", "FR", "GB", "JP", "BR", "IN", "CA"];
const WORDS = [
  "Größe",
  "déjà vu",
  "доставка",
  "товар",
  "配送",
  "ありがとう",
  "Ωμέγα",
  "señal",
  "보통",
  "naïve",
  "👍",
  "fine",
];

const money = ({ below }) => (below(500_000) / 100).toFixed(2);
const day = ({ below }) => new Date(Date.UTC(2015, 0, 1 + below(3653))).toISOString().slice(0, 10);
const instant = (first) => ({ below }, row) => new Date(first + row * 37_000 + below(36_000)).toISOString();

function customer({ below, pick }) {
  return below(10) === 0 ? `${pick(FAMILY)}, ${pick(GIVEN)}` : `${pick(GIVEN)} ${pick(FAMILY)}`;
}

/** Always has a comma, so it is always quoted. One in four has quotes inside, and one in twenty a line break. */
const prose = (words) => ({ below, pick }) => {
  const [first, second, ...rest] = Array.from(
    { length: words },
    () => pick(WORDS),
  );
  return `${first},${below(20) === 0 ? "\n" : " "}${below(4) === 0 ? `"${second}"` : second} ${rest.join(" ")}`;
};

const id = {
  name: "id",
  type: "integer",
  min: 1,
  width: 9,
  good: (_, row) => String(row),
  bad: [],
};

export const orders = [
  id,
  {
    name: "customer",
    type: "text",
    maxLength: 40,
    width: 24,
    good: customer,
    bad: [""],
  },
  {
    name: "sku",
    type: "text",
    pattern: /^[A-Z]{3}-\d{4}$/,
    width: 8,
    good: (draw) => `${draw.letters(3)}-${draw.digits(4)}`,
    bad: ["x-99"],
  },
  {
    name: "country",
    type: "text",
    values: COUNTRIES,
    width: 2,
    good: (draw) => draw.pick(COUNTRIES),
    bad: ["ZZ"],
  },
  {
    name: "amount",
    type: "float",
    min: 0,
    width: 10,
    good: money,
    bad: ["19.9o"],
  },
  {
    name: "quantity",
    type: "integer",
    min: 1,
    max: 999,
    width: 4,
    good: (draw) => String(1 + draw.below(99)),
    bad: ["0", "2.5"],
  },
  { name: "ordered", type: "date", width: 10, good: day, bad: ["2021-04-31"] },
  {
    name: "paid",
    type: "boolean",
    width: 5,
    good: (draw) => draw.pick(["true", "false"]),
    bad: ["later"],
  },
];

export const wide = Array.from({ length: 100 }, (_, index) => ({
  ...[
    {
      type: "integer",
      min: 0,
      good: (draw) => String(draw.below(100_000)),
      bad: ["-1"],
    },
    { type: "float", min: 0, good: money, bad: ["19.9o"] },
    {
      type: "text",
      maxLength: 20,
      good: (draw) => draw.pick(FAMILY),
      bad: [""],
    },
    {
      type: "boolean",
      good: (draw) => draw.pick(["true", "false"]),
      bad: ["later"],
    },
    { type: "date", good: day, bad: ["2021-04-31"] },
  ][index % 5],
  name: `field${index + 1}`,
}));

export const reviews = [
  id,
  { name: "title", type: "text", maxLength: 80, good: prose(3), bad: [""] },
  { name: "body", type: "text", maxLength: 400, good: prose(9), bad: [""] },
  {
    name: "stars",
    type: "integer",
    min: 1,
    max: 5,
    good: (draw) => String(1 + draw.below(5)),
    bad: ["6"],
  },
];

export const events = [
  id,
  {
    name: "sent",
    type: "datetime",
    good: instant(Date.UTC(2020, 0, 1)),
    bad: ["2021-04-31T10:00:00Z"],
  },
  {
    name: "seen",
    type: "datetime",
    good: instant(Date.UTC(2023, 0, 1)),
    bad: ["2021-04-30T25:00:00Z"],
  },
  { name: "reading", type: "float", min: 0, good: money, bad: ["19.9o"] },
];
