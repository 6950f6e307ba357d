# Model-written translation.
extends: en-US
fields:
  body: >-
    {{code}} ist dein Code für {{@theme.company}}. Er gilt
    {{#minutes.one}}{{minutes}} Minute{{/minutes.one}}
    {{#minutes.other}}{{minutes}} Minuten{{/minutes.other}}.
