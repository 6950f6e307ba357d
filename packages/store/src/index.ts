export { decodeText } from './folder/decode.js';
export { loadTemplateFolder, readTemplateFolder } from './folder/read.js';
export { writeTemplateFolder } from './folder/write.js';
export { fromBarberData } from './kotlin/data.js';
export { fromBarberTemplate } from './kotlin/template.js';
export { loadThemeFolder } from './themes/read.js';
export { writeThemeFolder } from './themes/write.js';
