# A second brand needs only tokens.
tokens:
  company: "Night Market"
  brand: "#2e2263"
  accent: "#b42a6b"
  trim: "#ffc65c"
  tint: "#f1edfc"
  page: "#e9e6f4"
  markRadius: "50%"
