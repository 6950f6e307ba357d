export { type BarberConfig, defineConfig } from './project/config.js';
