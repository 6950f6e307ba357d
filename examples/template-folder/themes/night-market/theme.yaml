# A second brand needs only tokens.
tokens:
  company: "Night Market"
  brand: "#2e2263"
