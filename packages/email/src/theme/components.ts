/** Boxes are table cells, since Outlook pads and fills nothing else. */
import { type Component, t } from '@barbershop/core';
import { LIGHT } from './colors.js';
import { LAYOUT_TABLE } from './layouts.js';
import { brand, MONOSPACE } from './styles.js';

/** Of the card within its padding. Outlook shows an image without a width at its own size. */
const FULL_WIDTH = 518;

const box = (cell: string, style: string): string =>
  `<table ${LAYOUT_TABLE} width="100%" style="margin:24px 0;table-layout:fixed"><tr><td ${cell} style="padding:20px;border-radius:8px;background-color:${LIGHT.panel};${style}">{{>content}}</td></tr></table>`;

const IMAGE = `<img src="{{src}}" alt="{{#alt}}{{alt}}{{/alt}}{{^alt}}{{>content}}{{/alt}}" width="{{default(width, ${FULL_WIDTH})}}" style="display:block;max-width:100%;height:auto;border:0;border-radius:8px">`;

export function components(): Record<string, Component> {
  return {
    button: {
      args: { href: t.url() },
      text: `<table class="e-action" ${LAYOUT_TABLE} style="margin:24px 0"><tr><td class="e-button" align="center" style="border-radius:8px;background-color:${brand('button')};font-family:inherit;mso-padding-alt:13px 24px"><a href="{{href}}" style="display:block;padding:13px 24px;mso-padding-alt:0;font-size:16px;line-height:22px;font-weight:600;color:${brand('buttonText')};text-decoration:none">{{>content}}</a></td></tr></table>`,
    },
    panel: { text: box('class="e-panel"', 'font-family:inherit') },
    code: {
      text: box(
        'class="e-code" dir="ltr" align="center"',
        `font-family:${MONOSPACE};font-size:30px;line-height:40px;font-weight:700;letter-spacing:4px;color:${LIGHT.heading}`,
      ),
    },
    image: {
      args: { src: t.url(), alt: t.optional(t.string()), width: t.optional(t.integer()), href: t.optional(t.url()) },
      text: `<div style="margin:0 0 24px">{{#href}}<a href="{{href}}">${IMAGE}</a>{{/href}}{{^href}}${IMAGE}{{/href}}</div>`,
    },
    small: {
      text: `<div class="e-small" style="margin:0 0 16px;font-size:14px;line-height:1.5;color:${LIGHT.muted}">{{>content}}</div>`,
    },
  };
}
