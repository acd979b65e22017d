import { type Findings, MARKS, toneOf, totalVerdict, verdictOf } from "../findings/findings.ts";
import { capitalised } from "../text/words.ts";
import { VERSION } from "../version.ts";
import { article, pageTone } from "./article.ts";
import { type Markup, markup } from "./markup.ts";
import { STYLE } from "./style.ts";

/** What a page says of the check itself. */
export interface PageFacts {
  readonly schemaName: string | undefined;
  readonly checkedAt: Date;
}

/** One page for all the files. It has no script, and its policy lets it load nothing. */
export function htmlPage(files: readonly Findings[], { schemaName, checkedAt }: PageFacts): string {
  const isLone = files.length === 1;
  const title = isLone ? `${files[0]!.name}: ${verdictOf(files[0]!)}` : totalVerdict(files);
  const instant = checkedAt.toISOString();
  const time = markup`<time datetime="${instant}">${instant.slice(0, 10)} at ${instant.slice(11, 16)} UTC</time>`;
  const against = schemaName !== undefined && markup` against <bdi class="name">${schemaName}</bdi>`;
  const origin = markup`<p class="soft">Checked${against} on ${time}</p>`;
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
${STYLE}
</head>
<body>
<main>
${!isLone && contents(files, origin)}
${files.map((findings, index) => article(findings, `file-${index}`, isLone && origin))}
<footer>Tamis ${VERSION}</footer>
</main>
</body>
</html>
`.source;
}

function contents(files: readonly Findings[], origin: Markup): Markup {
  const tones = files.map(pageTone);
  const tone = (["bad", "warning", "good"] as const).find((tone) => tones.includes(tone)) ?? "plain";
  const entries = files.map((findings, index) =>
    markup`<li class="${tones[index]}"><b>${MARKS[toneOf(findings)]}</b>
<a href="#file-${index}">${findings.name}</a> <span>${capitalised(verdictOf(findings))}</span></li>`
  );
  return markup`<nav class="${tone}"><h1 class="verdict">${totalVerdict(files)}</h1>${origin}<ul>${entries}</ul></nav>`;
}
