#pragma once

#include <string_view>

namespace report {

/// The report's style sheet. Each verdict is also a word, so a page printed in grey loses nothing.
inline constexpr std::string_view kHtmlStyle = R"css(
:root { --pass: #1a7f37; --warn: #9a6700; --fail: #cf222e; --unchecked: #57606a; --rule: #d8dee4; }
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body { font: 14px/1.45 system-ui, sans-serif; color: #1f2328; background: #fff; max-width: 62rem;
       margin: 0 auto; padding: 1.5rem; overflow-wrap: anywhere; }
.pass { --ink: var(--pass); } .warn { --ink: var(--warn); }
.error { --ink: #8250df; } .fail { --ink: var(--fail); } .unchecked { --ink: var(--unchecked); }
header { display: flex; gap: 1.2rem; align-items: center; border: 2px solid var(--ink); border-radius: 6px; }
header > strong { align-self: stretch; display: grid; place-items: center; flex: none; padding: 1rem 1.4rem;
                  font-size: 2rem; color: #fff; background: var(--ink); }
h1 { font-size: 1.35rem; margin: .5rem 0 0; } header p { margin: 0 0 .5rem; }
h2 { font-size: 1.05rem; margin: 1.8rem 0 .3rem; break-after: avoid; }
.verdict { color: var(--ink); font-weight: 600; white-space: nowrap; }
.flag { font-size: .75rem; font-weight: 600; padding: .1rem .4rem; border: 1px solid; border-radius: 3px;
        color: #8250df; vertical-align: middle; white-space: nowrap; }
.aside { color: #57606a; font-size: .85rem; margin: .2rem 0; font-weight: 400; }
.aside b { color: #1f2328; font-weight: 400; margin-right: .7rem; }
dl { display: grid; grid-template-columns: fit-content(40%) 1fr; gap: .2rem 1.2rem; margin: .9rem 0; }
dt { color: #57606a; } dd { margin: 0; }
ul { margin: .3rem 0; padding-left: 1.2rem; } a { color: inherit; }
table { width: 100%; table-layout: fixed; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th { text-align: left; font-size: .8rem; font-weight: 400; color: #57606a; }
th, td { padding: .22rem .4rem; vertical-align: baseline; }
tbody { border-top: 1px solid var(--rule); break-inside: avoid; }
tbody.fail { background: #fff0f0; }
td[colspan] { padding-top: 0; } .number { text-align: right; }
.bar { position: relative; height: 8px; background: #eaeef2; }
.bar > * { position: absolute; top: 0; bottom: 0; background: #a9d8b5; }
.bar > b { top: -3px; bottom: -3px; width: 4px; margin-left: -2px; background: var(--ink); }
h2 + p { break-after: avoid; } figure { margin: 1rem 0; break-inside: avoid; } img { max-width: 100%; max-height: 42rem; }
@page { margin: 14mm; }
@media print { html { font-size: 13px; } body { font-size: 11px; padding: 0; } a { text-decoration: none; } }
@media (max-width: 36rem) { html { font-size: 12px; } body { font-size: 10px; padding: .5rem; } }
)css";

}  // namespace report
