import { ar } from './wording/ar.js';
import { deDE } from './wording/de-DE.js';
import { enGB } from './wording/en-GB.js';
import { enUS } from './wording/en-US.js';
import { esUS } from './wording/es-US.js';
import { frCA } from './wording/fr-CA.js';
import { jaJP } from './wording/ja-JP.js';
import { plPL } from './wording/pl-PL.js';
import type { Wording } from './wording/wording.js';

export const translations: readonly Wording[] = [enUS, enGB, frCA, esUS, deDE, plPL, jaJP, ar];
