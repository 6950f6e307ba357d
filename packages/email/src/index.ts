export { defineEmail, type EmailDocument, type EmailOptions } from './define-email.js';
export { type EmailThemeOptions, emailTheme } from './theme/email-theme.js';
