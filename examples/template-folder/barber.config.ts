import { defineConfig } from '@barbershop/cli';
import { builder } from './src/builder.js';
import { samples } from './src/samples.js';

export default defineConfig({ builder, templates: './templates', themes: './themes', samples });
