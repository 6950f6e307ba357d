import type { Wording } from './wording.js';

/** `isolate` keeps a name in another script from reordering the words around it. */
export const ar: Wording = {
  locale: 'ar',
  sms: 'دفعت {{total.casual}} إلى {{merchant | isolate}} عبر {{@theme.brand}}. يصل طلبك {{arrivesAt.when}}. {{url}}',
  pushTitle: 'دفعت {{total.casual}}',
  pushMessage: 'يصل طلبك من {{merchant | isolate}} {{arrivesAt.when}}.',
  subject: 'إيصالك من {{merchant | isolate}} بقيمة {{total}}',
  thanks: 'شكرًا لك، {{customer | isolate}}!',
  summary: 'تمت عملية الدفع إلى {{merchant | isolate}} بنجاح.',
  itemCount: `{{#items.length.zero}}لا منتجات{{/items.length.zero}}
    {{#items.length.one}}منتج واحد{{/items.length.one}}
    {{#items.length.two}}منتجان{{/items.length.two}}
    {{#items.length.few}}{{items.length}} منتجات{{/items.length.few}}
    {{#items.length.many}}{{items.length}} منتجًا{{/items.length.many}}
    {{#items.length.other}}{{items.length}} منتج{{/items.length.other}}`,
  points: `{{#points.zero}}لم تحصل على نقاط.{{/points.zero}}
    {{#points.one}}حصلت على نقطة واحدة.{{/points.one}}
    {{#points.two}}حصلت على نقطتين.{{/points.two}}
    {{#points.few}}حصلت على {{points.formatted}} نقاط.{{/points.few}}
    {{#points.many}}حصلت على {{points.formatted}} نقطة.{{/points.many}}
    {{#points.other}}حصلت على {{points.formatted}} نقطة.{{/points.other}}`,
  action: 'عرض الإيصال',
  footer: 'وصلتك هذه الرسالة لأنك دفعت عبر {{@theme.brand}}. لديك سؤال؟ راسلنا:',
  labels: {
    receipt: 'إيصال',
    shipping: 'الشحن',
    total: 'الإجمالي',
    paidAt: 'تاريخ الدفع',
    card: 'البطاقة',
    delivery: 'التوصيل',
  },
};
