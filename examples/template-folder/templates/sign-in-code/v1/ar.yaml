# Model-written translation.
extends: en-US
fields:
  body: >-
    رمز {{@theme.company}} هو {{code}}. ينتهي خلال
    {{#minutes.zero}}{{minutes}} دقيقة{{/minutes.zero}}
    {{#minutes.one}}دقيقة واحدة{{/minutes.one}}
    {{#minutes.two}}دقيقتين{{/minutes.two}}
    {{#minutes.few}}{{minutes}} دقائق{{/minutes.few}}
    {{#minutes.many}}{{minutes}} دقيقة{{/minutes.many}}
    {{#minutes.other}}{{minutes}} دقيقة{{/minutes.other}}.
