/** The page around a message. Gmail drops `html` and `body`, so what they say is said again within. */
import { LIGHT } from './colors.js';

export const LAYOUT_TABLE = 'role="presentation" dir="{{@dir}}" cellpadding="0" cellspacing="0" border="0"';

/** Outlook knows no `max-width`, and falls back to Times for a font that it lacks. */
export const HTML_LAYOUT = `<!doctype html>
<html lang="{{@locale}}" dir="{{@dir}}" xmlns:o="urn:schemas-microsoft-com:office:office">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta name="supported-color-schemes" content="light dark">
<meta name="format-detection" content="telephone=no,date=no,address=no">
<meta name="x-apple-disable-message-reformatting">
<title>{{@field.subject}}</title>
<!--[if mso]><xml><o:OfficeDocumentSettings><o:PixelsPerInch>96</o:PixelsPerInch></o:OfficeDocumentSettings></xml><style>td,th,div,p,a,li,h1,h2,h3,h4,h5,h6{font-family:Segoe UI,Arial,sans-serif!important}</style><![endif]-->
{{>emailStyles}}
</head>
<body style="margin:0;padding:0;background-color:${LIGHT.page};-webkit-text-size-adjust:100%">
<table ${LAYOUT_TABLE} lang="{{@locale}}" width="100%"><tr>
<td class="e-page" align="center" style="padding:40px 16px;background-color:${LIGHT.page}">
<!--[if mso]><table ${LAYOUT_TABLE} width="600"><tr><td><![endif]-->
<table ${LAYOUT_TABLE} width="100%" style="max-width:600px;table-layout:fixed;font-family:{{@theme.font}},Helvetica,Arial,sans-serif;word-wrap:break-word">
<tr><td class="e-head" style="padding:0 41px 24px;font-family:inherit;font-size:20px;line-height:1.3;font-weight:700;color:${LIGHT.heading}">{{>emailHeader}}</td></tr>
<tr><td class="e-body e-{{@dir}}" style="padding:40px 40px 24px;border:1px solid ${LIGHT.rule};border-radius:12px;background-color:${LIGHT.card};font-family:inherit;font-size:16px;line-height:1.6;color:${LIGHT.text}">
{{>content}}
</td></tr>
<tr><td class="e-foot" style="padding:24px 41px 0;font-family:inherit;font-size:13px;line-height:1.6;color:${LIGHT.muted}">{{>emailFooter}}</td></tr>
</table>
<!--[if mso]></td></tr></table><![endif]-->
</td></tr></table>
</body>
</html>
`;

export const HEADER =
  '{{#@theme.logo}}<img class="e-logo" src="{{@theme.logo}}" alt="{{@theme.company}}" height="{{@theme.logoHeight}}" style="display:block;max-width:100%;border:0">{{/@theme.logo}}' +
  '{{^@theme.logo}}{{@theme.company}}{{/@theme.logo}}';

/** Each of `links` names a phrase, its label, and a token, its target. A tenant drops a link by an empty target. */
export function htmlFooter(links: readonly string[]): string {
  const anchors = links.map(
    (link) =>
      `{{#@theme.${link}}}<a href="{{@theme.${link}}}" style="color:${LIGHT.muted};text-decoration:underline">{{>${link}}}</a> &nbsp;&nbsp; {{/@theme.${link}}}`,
  );
  return [
    '<div style="margin:0 0 12px">{{>footer}}</div>',
    ...(links.length > 0 ? [`<div style="margin:0 0 12px">${anchors.join('')}</div>`] : []),
    '<div>{{@theme.company}}{{#@theme.address}}<br>{{lines(@theme.address)}}{{/@theme.address}}</div>',
  ].join('\n');
}

export function textLayout(links: readonly string[]): string {
  return [
    '{{>content}}\n\n--\n{{>footer}}\n',
    ...links.map((link) => `{{#@theme.${link}}}\n{{>${link}}}: {{@theme.${link}}}\n{{/@theme.${link}}}\n`),
    '{{@theme.company}}\n{{#@theme.address}}\n{{@theme.address}}\n{{/@theme.address}}\n',
  ].join('');
}
