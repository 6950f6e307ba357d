export { defineEmail, type EmailDocument, type EmailOptions } from './define-email.js';
