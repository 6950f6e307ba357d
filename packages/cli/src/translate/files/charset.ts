const DECLARED = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)|^"Content-Type:.*?(?:"\s*")?charset\s*=\s*([\w.:-]+)/im;

/** The encoding that an XML declaration or a PO header names. */
export function declaredCharset(text: string): string {
  const [, xml, po] = DECLARED.exec(text) ?? [];
  return xml ?? po ?? 'utf-8';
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
