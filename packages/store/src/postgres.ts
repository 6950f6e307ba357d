export { openLiveBarbershop } from './live/live-barbershop.js';
export type { LiveBarbershop, LiveChange, LiveOptions } from './live/live-types.js';
export { StoreError, type StoreErrorCode } from './postgres/error.js';
export { openPostgresStore } from './postgres/store.js';
export type {
  ChangeOptions,
  Database,
  HistoryEntry,
  PostgresStore,
  PostgresStoreOptions,
  Publication,
  PublishOptions,
  RetireOptions,
  VersionSelector,
} from './postgres/store-types.js';
