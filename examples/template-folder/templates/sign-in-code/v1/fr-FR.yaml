# Model-written translation.
extends: en-US
fields:
  body: >-
    {{code}} est votre code {{@theme.company}}. Il expire dans
    {{#minutes.one}}{{minutes}} minute{{/minutes.one}}
    {{#minutes.other}}{{minutes}} minutes{{/minutes.other}}.
