# Model-written translation.
extends: en-US
fields:
  body: >-
    {{code}} to Twój kod {{@theme.company}}. Wygasa za
    {{#minutes.one}}{{minutes}} minutę{{/minutes.one}}
    {{#minutes.few}}{{minutes}} minuty{{/minutes.few}}
    {{#minutes.many}}{{minutes}} minut{{/minutes.many}}.
