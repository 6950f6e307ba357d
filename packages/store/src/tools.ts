/** For the `barber` command, which asks for this package's exact version. It is no public API, and may change in any release. */

export { isCutShort } from './folder/quoting.js';
export { templateFolderReader } from './folder/reader.js';
export { writeThemePhrases } from './themes/write.js';
