# The code comes first, so that it shows in a notification.
targets: [sms]
fields:
  body: >-
    {{code}} is your {{@theme.company}} code. It expires in
    {{#minutes.one}}{{minutes}} minute{{/minutes.one}}
    {{#minutes.other}}{{minutes}} minutes{{/minutes.other}}.
