/** The theme's style sheets. Classes start with `e-`, so as not to meet a template's own. */
import { DARK, LIGHT } from './colors.js';

export const brand = (use: string): string => `{{emailColor(@theme.brand, '${use}')}}`;

export const MONOSPACE = 'Menlo,Consolas,Courier New,monospace';

const TABLE = '.e-body table:not([role])';

/**
 * Inlined. A token is printed for each element that its rule matches, so the font is inherited, which Gmail's own
 * rule for cells would stop. Outlook knows no `start` or `end`, so each side is spelled out for both directions.
 */
const INLINED = `<style data-inline>
.e-body h1{margin:0 0 16px;font-size:26px;line-height:1.25;font-weight:700;color:${LIGHT.heading};text-wrap:balance}
.e-body h2{margin:32px 0 8px;font-size:19px;line-height:1.35;font-weight:600;color:${LIGHT.heading}}
.e-body h3,.e-body h4,.e-body h5,.e-body h6{margin:24px 0 4px;font-size:16px;font-weight:600;color:${LIGHT.heading}}
.e-body p{margin:0 0 16px}
.e-body a{color:${brand('link')};text-decoration:underline;word-break:break-word}
.e-body strong{font-weight:600;color:${LIGHT.heading}}
.e-body a strong,.e-body .e-small strong{color:inherit}
.e-body ul,.e-body ol{margin:0 0 16px;padding:0}
.e-ltr li{margin:0 0 6px 24px}
.e-rtl li{margin:0 24px 6px 0}
.e-body li ul,.e-body li ol{margin:6px 0 0}
.e-body blockquote{margin:0 0 16px;padding:0 16px}
.e-ltr blockquote{border-left:3px solid ${LIGHT.rule}}
.e-rtl blockquote{border-right:3px solid ${LIGHT.rule}}
.e-body hr{margin:28px 0;border:0;border-top:1px solid ${LIGHT.rule}}
.e-body img{max-width:100%;border:0}
.e-body code{font-family:${MONOSPACE};font-size:14px;background-color:${LIGHT.panel};padding:2px 4px;border-radius:4px}
.e-body pre{margin:0 0 16px;padding:16px;background-color:${LIGHT.panel};border-radius:8px;white-space:pre-wrap;direction:ltr;text-align:left}
.e-body pre code{padding:0}
${TABLE}{width:100%;margin:24px 0;border-collapse:collapse;font-size:15px;line-height:1.45}
${TABLE} th{padding:0 0 8px;font-size:13px;font-weight:600;color:${LIGHT.muted};vertical-align:bottom;word-break:keep-all}
${TABLE} th:empty{padding:0}
${TABLE} td{padding:12px 0;border-top:1px solid ${LIGHT.rule};font-family:inherit;vertical-align:top}
.e-ltr th:not([align]){text-align:left}
.e-rtl th:not([align]){text-align:right}
.e-ltr table:not([role]) th+th,.e-ltr table:not([role]) td+td{padding-left:16px}
.e-rtl table:not([role]) th+th,.e-rtl table:not([role]) td+td{padding-right:16px}
.e-panel>p:last-child,.e-panel>ul:last-child,.e-panel>ol:last-child{margin-bottom:0}
.e-panel>h2:first-child,.e-panel>h3:first-child{margin-top:0}
</style>`;

/** Gmail drops a whole sheet for one rule that it cannot read, so the dark one stands apart. */
const PHONE = `<style data-embed>
@media (max-width:600px){
.e-page{padding:24px 12px!important}
.e-body{padding:28px 20px 12px!important}
.e-body h1{font-size:23px!important}
.e-head,.e-foot{padding-left:21px!important;padding-right:21px!important}
.e-action{width:100%!important}
}
</style>`;

/** A logo may be dark on a clear ground, so it keeps a light one. */
const DARK_MODE = `<style data-embed>
@media (prefers-color-scheme:dark){
body,.e-page{background-color:${DARK.page}!important}
.e-body{background-color:${DARK.card}!important;color:${DARK.text}!important}
.e-body,.e-body td,.e-body hr,.e-body blockquote{border-color:${DARK.rule}!important}
.e-panel,.e-code,.e-body pre,.e-body code{background-color:${DARK.panel}!important}
.e-head,.e-code,.e-body h1,.e-body h2,.e-body h3,.e-body h4,.e-body h5,.e-body h6,.e-body strong{color:${DARK.heading}!important}
.e-foot,.e-foot a,.e-small,.e-body th{color:${DARK.muted}!important}
.e-body a{color:${brand('darkLink')}!important}
.e-body a strong,.e-body .e-small strong{color:inherit!important}
.e-button{background-color:${brand('darkButton')}!important}
.e-body .e-button a{color:${brand('darkButtonText')}!important}
.e-logo{background-color:${LIGHT.page};color:${LIGHT.heading};padding:6px 10px;border-radius:8px}
}
</style>`;

export const STYLES = `${INLINED}\n${PHONE}\n${DARK_MODE}`;
