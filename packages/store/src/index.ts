export { decodeText } from './folder/decode.js';
export { loadTemplateFolder, readTemplateFolder } from './folder/read.js';
export { writeTemplateFolder } from './folder/write.js';
