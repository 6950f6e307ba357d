/** Makes phrases of a catalog's messages. */
import { brief } from '@barbershop/core/tools';
import { languageOf } from '../../project/locale.js';
import type { Note } from '../note.js';
import { type Namespace, readNamespaces, sourceAmong } from './files.js';
import { checkPlaceholders, forAnyLocale, UnknownVariable, withOwnFormatsApart } from './fit-message.js';
import { type Form, PLURAL_SUFFIX, readI18next } from './i18next.js';
import { readIcu } from './icu.js';
import { type Message, OWN_FORMAT, quoted, select, toMustache, Unconvertible, variablesOf } from './message.js';

export interface CatalogOptions {
  /** The language of the originals, which translations are checked against. By default English, else the first. */
  readonly defaultLocale?: string | undefined;
  /** The names of the theme's partials, which no phrase may have. */
  readonly taken?: Iterable<string> | undefined;
  /** The old templates and partials. A function that phrases need gets no name that one of their helpers has. */
  readonly templates?: readonly string[] | undefined;
}

/** What a call asks for. */
export interface Request extends Partial<Form> {
  readonly key: string;
  readonly namespace?: string | undefined;
  /** The variable `context` chooses at render. */
  readonly anyContext?: boolean;
  /** The names of its arguments. */
  readonly given?: readonly string[];
}

export interface Phrase {
  readonly name: string;
  readonly messages: ReadonlyMap<string, Message>;
}

interface Entry {
  readonly namespace: string;
  readonly key: string;
}

const USUAL_NAMESPACES = ['', 'translation', 'translations', 'messages', 'common'];

/** A call may ask for a form that needs a phrase of its own, so read `phrases` and `notes` after the last call. */
export class Catalog {
  /** The default one first. */
  readonly locales: readonly string[];
  readonly namespaces: ReadonlyMap<string, Namespace>;
  /** Of each namespace, without plural suffixes. */
  readonly #keys = new Map<string, Set<string>>();
  readonly #taken: ReadonlySet<string>;
  readonly #helpers: ReadonlySet<string>;
  readonly #phrases = new Map<string, { owner: string; texts: Map<string, string> }>();
  readonly #fileNotes: Note[] = [];
  readonly #textNotes = new Map<string, { note: Note; cause: Unconvertible }>();

  /** Each path is a JSON file, or a folder of them. */
  constructor(paths: readonly string[], { defaultLocale = 'en', taken = [], templates = [] }: CatalogOptions = {}) {
    this.namespaces = readNamespaces(paths, defaultLocale, this.#fileNotes);
    this.#taken = new Set(['content', ...taken]);
    this.#helpers = new Set(templates.flatMap((text) => text.match(/\bformat\w+/g) ?? []));
    const locales = [...new Set([...this.namespaces.values()].flatMap(({ texts }) => [...texts.keys()]))];
    const first = sourceAmong(locales, defaultLocale) ?? sourceAmong(locales, 'en') ?? locales[0];
    this.locales = first ? [first, ...locales.filter((each) => each !== first)] : [];

    const requests = new Map<string, Request>();
    for (const [namespace, { format, texts }] of this.namespaces) {
      const keys = new Set<string>();
      this.#keys.set(namespace, keys);
      const spellings = new Set(this.locales.flatMap((locale) => [...(texts.get(locale)?.keys() ?? [])]));
      for (const spelling of spellings) {
        const stem = spelling.replace(PLURAL_SUFFIX, '').replace(/_\d$/, '');
        // A key such as `step_one` or `step_1` is a plural form only beside `step_other` or `step_plural`.
        const isForm = ['other', 'ordinal_other', 'plural'].some((each) => spellings.has(`${stem}_${each}`));
        const counted = format === 'i18next' && (stem !== spelling ? isForm : spellings.has(`${stem}_plural`));
        const key = counted ? stem : spelling;
        const ordinal = counted && spelling.startsWith(`${stem}_ordinal_`);
        keys.add(key);
        requests.set(JSON.stringify([namespace, key, counted, ordinal]), { namespace, key, counted, ordinal });
      }
    }
    for (const request of requests.values()) {
      try {
        this.phraseFor(request);
      } catch (error) {
        if (!(error instanceof Unconvertible)) throw error;
        const message = `"${brief(request.key)}" is left out, because ${error.message}`;
        this.#fileNotes.push({ about: this.#fileOf(request.namespace, first), message });
      }
    }
  }

  /** By name and then by locale, as a theme holds them. */
  get phrases(): Record<string, Record<string, string>> {
    return Object.fromEntries([...this.#phrases].map(([name, { texts }]) => [name, Object.fromEntries(texts)]));
  }

  /** The functions that phrases call for a format that no facet has. */
  get functions(): string[] {
    const texts = [...this.#phrases.values()].flatMap((phrase) => [...phrase.texts.values()]);
    return [...new Set(texts.flatMap((text) => text.match(OWN_FORMAT) ?? []))];
  }

  get notes(): Note[] {
    return [...this.#fileNotes, ...[...this.#textNotes.values()].map(({ note }) => note)];
  }

  /** Throws `Unconvertible` if the original cannot be converted. A translation that cannot is left out, with a note. */
  phraseFor(request: Request, adapt: (message: Message) => Message = (message) => message): Phrase {
    const entry = this.entryOf(request.key, request.namespace);
    const owner = JSON.stringify(entry);
    const messages = new Map<string, Message>();
    let allowed: ReadonlySet<string> | undefined;
    for (const locale of this.locales) {
      const id = `${owner} ${locale}`;
      try {
        const message = this.#read(entry, locale, request);
        if (!message && locale === this.locales[0]) break;
        if (!message) continue;
        allowed ??= new Set([...variablesOf(message), ...(request.given ?? []), ...(request.counted ? ['count'] : [])]);
        checkPlaceholders(message, allowed);
        messages.set(locale, adapt(withOwnFormatsApart(message, this.#helpers)));
        if (this.#textNotes.get(id)?.cause instanceof UnknownVariable) this.#textNotes.delete(id);
      } catch (error) {
        if (!(error instanceof Unconvertible) || locale === this.locales[0]) throw error;
        const message = `"${brief(entry.key)}" stays untranslated in ${locale}, because ${error.message}`;
        this.#textNotes.set(id, { note: { about: this.#fileOf(entry.namespace, locale), message }, cause: error });
      }
    }
    const [original] = messages;
    // Some helpers take the count from the data.
    if (!original && !request.counted) return this.phraseFor({ ...request, counted: true }, adapt);
    if (!original) throw new Unconvertible(`it has no text in ${this.locales[0]}`);
    return { name: this.#store(entry, request, messages), messages };
  }

  entryOf(spelling: string, within: string | undefined): Entry {
    const has = ({ namespace, key }: Entry): boolean => {
      const { texts } = this.namespaces.get(namespace) ?? {};
      return (
        this.#keys.get(namespace)?.has(key) ||
        [...(texts?.values() ?? [])].some((each) => each.has(key) || each.has(`${key}_0`))
      );
    };
    const hasContexts = ({ namespace, key }: Entry): boolean =>
      [...(this.#keys.get(namespace) ?? [])].some((each) => each.startsWith(`${key}_`));
    const names = [...this.namespaces.keys()];
    const [, prefix = '', rest = ''] = /^([^:.\s]+)[:.](.+)$/s.exec(spelling) ?? [];
    const usual = USUAL_NAMESPACES.map((namespace) => [{ namespace, key: spelling }]);
    const guesses: Entry[][] = [
      within === undefined ? [] : [{ namespace: within, key: spelling }],
      spelling[prefix.length] === ':' ? [{ namespace: prefix, key: rest }] : [],
      ...(within && names.includes(within) ? [] : usual),
      [{ namespace: prefix, key: rest }],
      // One file may hold several namespaces, as its outermost keys.
      [{ namespace: '', key: within ? `${within}.${spelling}` : `${prefix}.${rest}` }],
      within ? [] : names.map((namespace) => ({ namespace, key: spelling })),
    ];
    for (const test of [has, hasContexts]) {
      for (const entries of guesses) {
        const [entry, another] = entries.filter(test);
        if (entry && another)
          throw new Unconvertible(`the key is in both "${entry.namespace}" and "${another.namespace}"`);
        if (entry) return entry;
      }
    }
    throw new Unconvertible(`the catalog has no text for "${brief(spelling)}"`);
  }

  #fileOf(namespace = '', locale = ''): string {
    return this.namespaces.get(namespace)?.files.get(locale) ?? 'The catalog';
  }

  #read(
    entry: Entry,
    locale: string,
    request: Omit<Request, 'key'>,
    outer: readonly string[] = [],
  ): Message | undefined {
    const namespace = this.namespaces.get(entry.namespace);
    const texts = namespace?.texts.get(locale);
    if (!texts) return undefined;
    if (namespace?.format === 'icu') {
      const text = texts.get(entry.key);
      return text === undefined ? undefined : readIcu(text);
    }
    const id = JSON.stringify(entry);
    if (outer.includes(id)) throw new Unconvertible('it includes itself');
    const nested = (key: string, form: Form): Message => {
      const inner = this.entryOf(key, key.includes(':') ? undefined : entry.namespace);
      for (const each of new Set([locale, languageOf(locale), this.locales[0] ?? ''])) {
        const message = this.#read(inner, each, form, [...outer, id]);
        if (message) return languageOf(each) === languageOf(locale) ? message : forAnyLocale(message, each);
      }
      throw new Unconvertible(`the catalog has no text for "${brief(key)}"`);
    };
    const { counted = false, ordinal = false } = request;
    const read = (context: string | undefined) =>
      readI18next(texts, entry.key, locale, { counted, ordinal, context }, nested);
    if (!request.anyContext) return read(request.context);
    const other = read(undefined);
    const branches = [...(this.#keys.get(entry.namespace) ?? [])].flatMap((key) => {
      const context = key.startsWith(`${entry.key}_`) && key.slice(entry.key.length + 1);
      const message = context && read(context);
      return message ? [[`@eq(context, ${quoted(context)})`, message] as const] : [];
    });
    if (!other && branches.length > 0) throw new Unconvertible('it has no text for an unknown context');
    return other && select('context', branches, other);
  }

  /** Requests for one key share a phrase where their texts agree. */
  #store(entry: Entry, { context, ordinal }: Request, messages: ReadonlyMap<string, Message>): string {
    const texts = new Map([...messages].map(([locale, message]) => [locale, toMustache(message)]));
    const inContext = `${entry.key}_${context}`;
    const key = context && this.#keys.get(entry.namespace)?.has(inContext) ? inContext : entry.key;
    const owner = JSON.stringify([entry.namespace, key]);
    const prefix = USUAL_NAMESPACES.includes(entry.namespace) ? '' : `${slugOf(entry.namespace)}.`;
    const stem = prefix + slugOf(key) + (ordinal ? '_ordinal' : '');
    for (let number = 1; ; number++) {
      const name = number === 1 ? stem : `${stem}-${number}`;
      const kept = this.#phrases.get(name) ?? { owner, texts: new Map<string, string>() };
      const agrees = [...texts].every(([locale, text]) => (kept.texts.get(locale) ?? text) === text);
      if (this.#taken.has(name) || kept.owner !== owner || !agrees) continue;
      this.#phrases.set(name, { owner, texts: new Map([...kept.texts, ...texts]) });
      return name;
    }
  }
}

/** A key that is a sentence gives its first words. */
function slugOf(key: string): string {
  if (/^[a-z_][\w-]*(\.[\w-]+)*$/i.test(key)) return key;
  const words = key.toLowerCase().match(/[\p{L}_][\p{L}\p{M}\p{N}_]*/gu) ?? ['phrase'];
  return words.slice(0, 6).join('-').slice(0, 60);
}
