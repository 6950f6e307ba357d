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
} from './postgres/contract.js';
export { StoreError, type StoreErrorCode } from './postgres/error.js';
