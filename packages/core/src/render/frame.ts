import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Place } from '../check/typed-tree.js';
import { barberError } from '../diagnostics/error.js';
import { LIMITS } from '../diagnostics/limits.js';
import type { ReplacementReason } from '../diagnostics/replacement.js';
import type { UrlHost } from '../encoding/definition.js';
import type { UrlPiece } from '../encoding/url-host.js';
import type { Formats } from '../format/formats.js';
import type { Zone } from '../format/zone.js';
import type { Environment } from '../functions/built-in.js';

/** What stays the same from one render to the next, for one theme of a shop. */
export interface RenderConstants {
  readonly tokens: ReadonlyMap<string, string>;
  readonly urlSchemes: ReadonlySet<string>;
  /** Whether an image's source may be a raster image as a `data:` URL. */
  readonly rasterData: boolean;
  readonly lenient: boolean;
}

/** The URL that is being put together. */
export interface OpenUrl {
  text: string;
  /** Whether it holds more than white space. */
  started: boolean;
  inQuery: boolean;
  /** Where its first value stands, or -1. */
  firstValue: number;
  firstTag: { readonly host: UrlHost; readonly place: Place } | undefined;
  /** Undefined where its start has settled the host. */
  pieces: (UrlPiece & { readonly place?: Place })[] | undefined;
}

export interface Loop {
  index: number;
  readonly count: number;
  /** For a loop over an object. */
  readonly keys: readonly string[] | undefined;
  /** Where its item is. */
  readonly register: number;
  readonly outer: Loop | undefined;
}

export interface Validation {
  readonly input: unknown;
  readonly result: StandardSchemaV1.Result<unknown>;
}

/** All that changes during one render. Compiled closures keep nothing, so a function may render in turn. */
export class Frame implements Environment {
  /**
   * Never read, so its parts are stand-ins. When a full garbage collection finds no frame, V8 forgets their layout
   * and discards the optimized code of the whole render path, which then runs at a third of its speed for a while.
   */
  static readonly keptAlive: Frame = /* @__PURE__ */ new Frame(
    {} as RenderConstants,
    '',
    {} as Formats,
    {} as Zone,
    undefined,
  );

  /** The data's slots, then the value of each enclosing section. */
  registers: unknown[] = [undefined];
  /** The enclosing values of unknown type, outermost first. */
  unknowns: unknown[] | undefined = undefined;
  /** The innermost. */
  loop: Loop | undefined = undefined;
  /** How deep partials have included themselves. */
  recursions = 0;
  /** The sections that they have opened on the way. */
  recursiveSections = 0;
  url: OpenUrl | undefined = undefined;
  /** By schema and path, so that a schema runs once however many templates are tried. */
  validations: Map<StandardSchemaV1, Map<string, Validation>> | undefined = undefined;
  /** Whether the last output is a time whose full stop absorbs the next. */
  endsInStop = false;
  droppedMinutes = false;
  /** Whether the shortcut in hand has printed something that does not fit it. */
  hasMisfit = false;
  /** The tags whose values did not print as they were given. */
  replaced: Map<Place, { readonly reason: ReplacementReason; field: string | undefined }> | undefined = undefined;
  /** The texts of the fields that other fields read. */
  finished: Map<string, string> | undefined = undefined;
  steps = 0;
  written = 0;

  constructor(
    readonly constants: RenderConstants,
    /** The template's locale. */
    public locale: string,
    public formats: Formats,
    readonly zone: Zone,
    private clock: number | undefined,
  ) {}

  get lenient(): boolean {
    return this.constants.lenient;
  }

  now(): number {
    this.clock ??= Date.now();
    return this.clock;
  }

  spend(steps: number): void {
    const total = this.steps + Math.ceil(steps);
    if (total > LIMITS.steps) throw tooManySteps();
    // One fraction or large number here would make V8 box the count in every later frame.
    this.steps = total | 0;
  }

  /** Counts output, in code units. */
  write(length: number): void {
    this.written += length;
    if (this.written > LIMITS.outputBytes) throw outputTooLarge();
  }
}

function tooManySteps(): Error {
  return barberError('limit', 'A render may take at most 10 million steps', {
    hint: 'look for nested loops, and for functions that grow their input',
  });
}

export function outputTooLarge(): Error {
  return barberError('limit', 'A rendered document may be at most 16 MiB');
}

export type Render = (frame: Frame) => string;
