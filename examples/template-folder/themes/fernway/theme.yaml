default: true
tokens:
  company: "Fernway"
  brand: "#1d4a38"
  accent: "#a8481c"
  trim: "#c4dd78"
  tint: "#eef4e4"
  page: "#f5f1e8"
  markRadius: "100% 0"
layouts:
  email:
    html: { file: email.html }
components:
  button:
    args: { href: url }
    text: <a class="button" href="{{href}}">{{>content}}</a>
partials:
  basket: { file: basket.html }
