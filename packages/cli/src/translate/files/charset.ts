const XML = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/i;
const PO = /^[ \t]*msgstr\s*".*?Content-Type:[^\\\n]*charset\s*=\s*([\w.:-]+)/im;

/** The encoding that an XML declaration or a PO header names. The header may be indented, and wrapped anywhere. */
export function declaredCharset(text: string): string {
  return (XML.exec(text) ?? PO.exec(text.replace(/"[ \t]*[\r\n]\s*"/g, '')))?.[1] ?? 'utf-8';
}

/** Undefined if the encoding is unknown, or the bytes are no text in it. */
export function decodeAs(bytes: Buffer, charset: string): string | undefined {
  try {
    const name = charset.replace(/^cp932$/i, 'shift_jis').replace(/^cp874$/i, 'windows-874');
    const decoder = new TextDecoder(name, { fatal: true });
    // Unless it streams, Node 20 reads windows-1252 as Latin-1, and loses the euro sign and curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}
