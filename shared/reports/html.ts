/** Markup that is safe to embed as it is. Everything else in a template is text. */
export class Html {
  constructor(private readonly markup: string) {}

  toString(): string {
    return this.markup
  }
}

/** `false` and `undefined` leave nothing, so that a part can depend on a condition. */
export type HtmlPart = Html | string | number | false | undefined | readonly HtmlPart[]

/** For markup that the program made itself, never for a user's text. */
export function trusted(markup: string): Html {
  return new Html(markup)
}

function markupOf(part: HtmlPart): string {
  if (part === false || part === undefined) return ''
  if (part instanceof Html) return part.toString()
  if (typeof part === 'object') return part.map(markupOf).join('')
  return String(part).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`)
}

/** Escapes each value for an element's content or a quoted attribute. */
export function html(literals: TemplateStringsArray, ...parts: readonly HtmlPart[]): Html {
  return new Html(literals.map((literal, index) => literal + markupOf(parts[index])).join(''))
}

const STYLES = `
body { max-width: 1100px; margin: 32px auto; padding: 0 24px; background: #fff; color: #17201f;
  font: 14px/1.45 system-ui, sans-serif; -webkit-print-color-adjust: exact; print-color-adjust: exact }
h1 { margin: 0 0 4px; font-size: 24px }
h2 { margin: 28px 0 8px; font-size: 17px; break-after: avoid }
p { margin: 0 0 4px }
table { width: 100%; margin-top: 16px; border-collapse: collapse }
th, td { padding: 8px 10px; border-bottom: 1px solid #d5dbda; text-align: left; vertical-align: top }
thead th { border-bottom: 2px solid #17201f }
tr, figure { break-inside: avoid }
code, pre { font: 12px/1.4 ui-monospace, Consolas, monospace; white-space: pre-wrap }
svg { display: block }
.frame { width: 300px; border-radius: 4px }
.muted { color: #566260 }
.good { color: #0b6b45; font-weight: 600 }
.bad { color: #b3261e; font-weight: 600 }
@page { margin: 14mm }
@media print { body { max-width: none; margin: 0; padding: 0; font-size: 11px } .frame { width: 230px } }
`

/** A whole page that loads nothing and runs nothing. Its classes are `muted`, `good` and `bad`. */
export function htmlPage(title: string, language: string, body: Html): string {
  // prettier-ignore
  return html`<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${trusted(STYLES)}</style>
</head>
<body>${body}</body>
</html>
`.toString()
}
