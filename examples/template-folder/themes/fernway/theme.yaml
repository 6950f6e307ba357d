# Laid over the email theme of this name in src/builder.ts. The files beside this one hold its words.
default: true
