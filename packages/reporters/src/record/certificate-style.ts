/** Black on white, so that it prints and photocopies well. No verdict depends on color. */
export const STYLE = `
@page { margin: 0.75in; @bottom-center { content: "Page " counter(page) " of " counter(pages); font: 9pt serif; } }
:root { color-scheme: light; }
body { max-width: 7in; margin: 2rem auto; padding: 0 1rem; background: #fff; color: #000; font: 10.5pt/1.35 Georgia, "Times New Roman", serif; }
h1 { margin: 0 0 0.6em; font-size: 19pt; }
h2 { margin: 1.2em 0 0.4em; font-size: 12pt; break-after: avoid; }
p, ul { margin: 0.4em 0; }
ul { padding-left: 1.3em; }
li, dd, td, bdi { overflow-wrap: anywhere; }
.result { padding: 0.5em 0.8em; border: 1.5pt solid; }
.result strong { display: block; font-size: 14pt; }
dl { display: grid; grid-template-columns: 6.5em 1fr; gap: 0.15em 1em; margin: 0.8em 0; }
dt { font-weight: bold; }
dd { margin: 0; }
table { width: 100%; border-collapse: collapse; font-size: 9.5pt; }
th, td { padding: 0.25em 0.8em 0.25em 0; text-align: left; vertical-align: top; }
th { border-bottom: 1pt solid; }
tbody { border-bottom: 0.5pt solid #777; }
tbody, li, .signature { break-inside: avoid; }
.short { white-space: nowrap; }
tr + tr > td { padding-top: 0; }
.hash { font: 8pt ui-monospace, Consolas, monospace; }
.signature { display: grid; grid-template-columns: 2fr 2fr 1fr; gap: 1.5em; margin-top: 3em; font-size: 9pt; break-before: avoid; }
.signature span { border-top: 0.5pt solid; }
@media print { body { max-width: none; margin: 0; padding: 0; } }
`;
