/** Reads HTML as a flat run of tags and texts. No tree is built, since sections need not nest as elements do. */
import { Tokenizer } from 'htmlparser2';

export type Attribute = [name: string, value: string];

export interface TagListener {
  open(name: string, attributes: readonly Attribute[], closesItself: boolean): void;
  close(name: string): void;
  /** With its entities decoded. */
  text(text: string): void;
  comment(text: string): void;
}

export function readTags(html: string, listener: TagListener): void {
  let [text, name] = ['', ''];
  let attributes: Attribute[] = [];
  let attribute: Attribute = ['', ''];
  const flush = (): void => {
    if (text !== '') listener.text(text);
    text = '';
  };
  const nameAt = (start: number, end: number): string => html.slice(start, end).toLowerCase();
  const comment = (start: number, end: number): void => {
    flush();
    listener.comment(html.slice(start, end));
  };
  const tokenizer = new Tokenizer(
    {},
    {
      ontext: (start, end) => (text += html.slice(start, end)),
      ontextentity: (point) => (text += String.fromCodePoint(point)),
      onopentagname(start, end) {
        flush();
        name = nameAt(start, end);
        attributes = [];
      },
      onattribname(start, end) {
        attribute = [nameAt(start, end), ''];
        attributes.push(attribute);
      },
      onattribdata: (start, end) => (attribute[1] += html.slice(start, end)),
      onattribentity: (point) => (attribute[1] += String.fromCodePoint(point)),
      onattribend() {},
      onopentagend: () => listener.open(name, attributes, false),
      onselfclosingtag: () => listener.open(name, attributes, true),
      onclosetag(start, end) {
        flush();
        listener.close(nameAt(start, end));
      },
      oncomment: comment,
      oncdata: comment,
      ondeclaration: comment,
      onprocessinginstruction: comment,
      onend: flush,
    },
  );
  tokenizer.write(html);
  tokenizer.end();
}
