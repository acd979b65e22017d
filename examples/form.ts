// Prices a parcel from the text of a form, or lists everything that is wrong with the form.
import { createValidator, deflate, isJust, parsers, startWith, validators } from "@tamis/tamis";

interface ParcelForm {
  length: string;
  width: string;
  height: string;
  postcode: string;
}

const side = (text: string) => startWith(text).then(parsers.parseFloat).then(validators.between(1, 120));
const onMainland = createValidator((code: string) => !code.startsWith("97"), "We deliver to the mainland only");

function quoteParcel(form: ParcelForm): void {
  const litres = deflate({ length: side(form.length), width: side(form.width), height: side(form.height) })
    .mapDeflated(({ length, width, height }) => length * width * height / 1000)
    .then(validators.maximum(200, (litres) => `A parcel holds at most 200 litres, and this one holds ${litres}`));
  const postcode = startWith(form.postcode.trim())
    .then(validators.matchesRegex(/^\d{5}$/, "A postcode has five digits"))
    .then(onMainland);

  const quote = deflate({ size: litres, postcode })
    .mapDeflated(({ size, postcode }) => `${size} litres to ${postcode}: €${(4 + size * 0.25).toFixed(2)}`)
    .value();

  if (isJust(quote)) console.log(quote.target);
  else for (const { path, message } of quote.issues) console.log(`${path.join(".")}: ${message}`);
}

quoteParcel({ length: "40", width: "30", height: "20", postcode: "75011" });
quoteParcel({ length: "140", width: "30", height: "", postcode: "974" });
quoteParcel({ length: "100", width: "60", height: "50", postcode: "69002" });
