/** Finds the tags of other template engines, and keeps quiet on prices, percentages, handles, URLs and CSS. */
import { spanOf, type TextFinding } from './text-finding.js';

const VALUE = 'write a value as {{name}}';
const EITHER = `${VALUE}, and a condition or a loop as {{#name}}…{{/name}}`;

/** No pattern has a capturing group, since a group's number tells the engine. */
const ENGINES: readonly (readonly [name: string, pattern: RegExp, hint: string])[] = [
  ['Jinja, Liquid or Twig', /\{%[-+~]?\s{0,9}[a-z#](?:[^%\n]{0,80}%\})?|\{#[^#{}]{1,200}#\}/, EITHER],
  ['ERB, EJS or JSP', /<%(?:[-=#@_]|\s{0,9}[A-Za-z}])(?:[^%\n]{0,80}%>)?|<c:(?:if|out|forEach|choose)\b/, EITHER],
  ['Template Toolkit', /\[%-?\s[^%\n]{1,80}%\]/, EITHER],
  ['PHP', /<\?(?:php\b|=)/, EITHER],
  ['FreeMarker', /<\/?#(?:if|else|elseif|list|assign|include|import|macro|switch)[ >]|<#--/, EITHER],
  ['Thymeleaf', /\sth:(?:u?text|if|unless|each|href|src)=/, EITHER],
  [
    'Velocity',
    /#(?:if|elseif|foreach|set|parse) ?\( ?[!$"']|\$!\{?[a-z]\w*\}?|\$[a-z]\w{1,40}\.(?!com\b)[a-z]\w+/,
    EITHER,
  ],
  ['JavaScript, FreeMarker or a shell', /\$\{ ?[A-Za-z_][^{}\n]{0,80}\}/, VALUE],
  ['Ruby, Pug or ICU', /#\{ ?[@A-Za-z_][^{}\n]{0,80}\}/, VALUE],
  ['Rails I18n', /%\{\w{1,80}\}|%<\w{1,80}>[\d.]{0,5}[sdf]/, VALUE],
  ['Smarty', /\{\$[A-Za-z_][^{}\n]{0,80}\}|\{(?:if|foreach) \$/, EITHER],
  [
    'Blade',
    /\{!![^{}\n]{1,80}!!\}|@(?:(?:if|elseif|unless|isset|foreach|forelse|include|extends|section|yield|lang) ?\( ?[!$'"]|end(?:if|unless|foreach|forelse|section)\b)/,
    EITHER,
  ],
  ['Razor', /@(?:\(?(?:Model|ViewBag)\.[A-Z]\w*|(?:if|foreach) ?\((?:var |!?Model\.))/, EITHER],
  ['Mailchimp', /\*\|[A-Za-z_][^|\n]{0,80}\|\*/, EITHER],
  ['Salesforce Marketing Cloud', /%%(?:[A-Za-z_][\w .-]{0,80}%%|=[^%\n]{1,80}=%%|\[)/, EITHER],
  ['Campaign Monitor', /\[\w{1,40}, ?fallback=[^\]\n]{0,80}\]/, VALUE],
  ['i18next', /\$t\([\w.:-]{1,80}[,)]/, 'include shared text as {{>name}}'],
  // In a URL, two hexadecimal digits follow each percent sign.
  ['Mailgun, ActiveCampaign or Symfony', /%(?<!\d%)[A-Za-z_][\w.]{2,80}%(?![\dA-Fa-f]{2})/, VALUE],
  ["Python's % operator", /%\(\w{1,80}\)[\d.]{0,5}[sdifr]/, VALUE],
  // French has "10 %d'économie".
  ['printf', /%(?<!\d%)(?:\d\$)?(?:[s@]|(?:0\d|l{1,2})?d(?!['’])|\.\df)(?![A-Za-z\d\u00c0-\u024f])/, VALUE],
];

const TAGS = new RegExp(ENGINES.map(([, { source }]) => `(${source})`).join('|'), 'y');
/** Every pattern has one of these among its first three characters. Trying them only there is several times faster. */
const SIGNS = /[%$#@|?![]|<c:|th:[uiehst]/g;
/** Go shares Mustache's braces, so its tags are errors, and never text. */
const GO = /\{\{-? ?(?:(?:if|range|with) )?\.[A-Z][^{}\n]{0,80}\}\}/g;

export function findForeignSyntax(text: string): TextFinding[] {
  const findings: TextFinding[] = [];
  let next = 0;
  for (SIGNS.lastIndex = 0; SIGNS.test(text); ) {
    // The longest sign has four characters, and a tag may start one before it.
    for (next = Math.max(next, SIGNS.lastIndex - 5); next < SIGNS.lastIndex; next++) {
      TAGS.lastIndex = next;
      const match = TAGS.exec(text);
      if (!match) continue;
      findings.push(findingOf(match));
      next = TAGS.lastIndex - 1;
    }
  }
  return findings;
}

function findingOf(match: RegExpExecArray): TextFinding {
  const [engine, , hint = EITHER] = ENGINES.find((_, index) => match[index + 1] !== undefined) ?? [];
  const message = `"${match[0].trim()}" is the syntax of ${engine}, and would be sent as it is`;
  return { code: 'foreign-syntax', message, span: spanOf(match), hint };
}

/** Explains the errors of a whole text that was written for Go. */
export function findGoSyntax(text: string): TextFinding[] {
  return Array.from(text.matchAll(GO), (match) => ({
    code: 'foreign-syntax',
    message: `"${match[0]}" is the syntax of Go's templates`,
    span: spanOf(match),
    hint: EITHER,
  }));
}

/** Compiled MJML keeps its comments, and with them the elements that were commented out. */
const MJML = /<!--[\s\S]*?(?:-->|$)|(<mj(?:ml|-[a-z-]+))(?=[\s/>]|$)/g;

export function findMjml(text: string): TextFinding[] {
  if (!text.includes('<mj')) return [];
  return [...text.matchAll(MJML)]
    .filter(([, tag]) => tag)
    .map((match) => ({
      code: 'foreign-syntax',
      message: `"${match[0]}>" is MJML, and would be sent as it is`,
      span: spanOf(match),
      hint: 'name the field "mjml"; defineEmail(name, { mjml }) of @barbershop/email compiles it',
    }));
}
