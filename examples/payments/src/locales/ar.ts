import { defineTranslation } from '@barbershop/core';
import { v1, v2 } from './en-US.js';

// `isolate` keeps a name in another script from reordering the words around it.
const fields = {
  'sms.body':
    'دفعت {{total.casual}} إلى {{merchant | isolate}} عبر {{@theme.company}}. يصل طلبك {{arrivesAt.when}}. {{url}}',
  title: 'دفعت {{total.casual}}',
  'push.body': 'يصل طلبك من {{merchant | isolate}} {{arrivesAt.when}}.',
  subject: 'إيصالك من {{merchant | isolate}} بقيمة {{total}}',
} as const;

const phrases = {
  thanks: 'شكرًا لك، {{customer | isolate}}!',
  summary: 'تمت عملية الدفع إلى {{merchant | isolate}} بنجاح.',
  itemCount: `{{#items.length.zero}}لا منتجات{{/items.length.zero}}
    {{#items.length.one}}منتج واحد{{/items.length.one}}
    {{#items.length.two}}منتجان{{/items.length.two}}
    {{#items.length.few}}{{items.length}} منتجات{{/items.length.few}}
    {{#items.length.many}}{{items.length}} منتجًا{{/items.length.many}}
    {{#items.length.other}}{{items.length}} منتج{{/items.length.other}}`,
  shipping: 'الشحن',
  total: 'الإجمالي',
  receipt: 'إيصال',
  paid: 'تاريخ الدفع',
  card: 'البطاقة',
  delivery: 'التوصيل',
  action: 'عرض الإيصال',
} as const;

const points = `{{#points.zero}}لم تحصل على نقاط.{{/points.zero}}
  {{#points.one}}حصلت على نقطة واحدة.{{/points.one}}
  {{#points.two}}حصلت على نقطتين.{{/points.two}}
  {{#points.few}}حصلت على {{points.formatted}} نقاط.{{/points.few}}
  {{#points.many}}حصلت على {{points.formatted}} نقطة.{{/points.many}}
  {{#points.other}}حصلت على {{points.formatted}} نقطة.{{/points.other}}`;

export const ar = [
  defineTranslation(v1, { locale: 'ar', fields, phrases }),
  defineTranslation(v2, { locale: 'ar', fields, phrases: { ...phrases, points } }),
];
