targets: [email]
fields:
  subject: Hello
  html: "<style>p { margin: 0 } p { margin: 0 } p { margin: 0 } p { margin: 0 } p { margin: 0 } p { margin: 0 } p { margin: 0 } p { margin: 0 } p { margin: 0 } p { margin: 0 } p { margin: 0 } p { margin: 0 } p { margin: 0 } p { margin: 0 } p { margin: 0 } p { margin: 0 } </style><p>30 days</p>\n<p><b style=\"color: red\">Bye</b> {{name}}</p>"
