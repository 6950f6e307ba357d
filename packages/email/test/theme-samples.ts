/** Three kinds of email in three scripts, under the theme. The translations are model-written. */
import { BarbershopBuilder, defineDocumentData, type Theme, t } from '@barbershop/core';
import { defineEmail, type EmailThemeOptions } from '@barbershop/email';

export const HOUSE: EmailThemeOptions = {
  name: 'house',
  company: 'Fernway',
  brand: '#1d4a38',
  address: '12 Canal Street, Manchester M1 3HE',
  footer: {
    en: 'Questions? Just reply to this email.',
    ar: 'هل لديك سؤال؟ يكفي أن ترد على هذه الرسالة.',
    ja: 'ご不明な点は、このメールにご返信ください。',
  },
  links: [
    { label: { en: 'Help', ar: 'المساعدة', ja: 'ヘルプ' }, href: 'https://fernway.example/help' },
    { label: { en: 'Privacy', ar: 'الخصوصية', ja: 'プライバシー' }, href: 'https://fernway.example/privacy' },
  ],
};

const MARKDOWN = {
  receipt: `# $0

$1

| $2 | $3 | $4 |
|---|--:|--:|
{{#items}}
| {{title}} | {{count}} | {{price}} |
{{/items}}
| **$5** | | **{{total}}** |

{{#>button href=link}}$6{{/button}}

{{#>small}}$7{{/small}}
`,
  code: '# $0\n\n$1\n\n{{#>code}}{{code}}{{/code}}\n\n{{#>small}}$2{{/small}}\n',
  digest: `# $0

{{#>image src=picture}}$1{{/image}}

## $2

{{#items}}
- [{{title}}]({{link}})
{{/items}}

> $3

{{#>panel}}
### $4

$5
{{/panel}}
`,
};

const WORDS: Record<string, Record<keyof typeof MARKDOWN, string>> = {
  en: {
    receipt:
      'Thanks for your order|Hi {{name}}, it leaves our workshop tomorrow.|Item|Qty|Price|Total|Track your order|Changed your mind? [Returns]({{link}}) are free for 30 days.',
    code: 'Your sign-in code|Enter it within **ten minutes**.|If you did not ask for it, you can ignore this email.',
    digest:
      'This week at Fernway|Green hills|New in the shop|Buy less, and mend what you have.|Open day|Visit the workshop on **Saturday**. [Book a place]({{link}}).',
  },
  ar: {
    receipt:
      'شكرًا على طلبك|مرحبًا {{name}}، سيغادر طلبك ورشتنا غدًا.|المنتج|الكمية|السعر|الإجمالي|تتبّع طلبك|غيّرت رأيك؟ [الإرجاع]({{link}}) مجاني لمدة 30 يومًا.',
    code: 'رمز تسجيل الدخول|أدخله خلال **عشر دقائق**.|إن لم تطلبه فتجاهل هذه الرسالة.',
    digest:
      'هذا الأسبوع|تلال خضراء|جديد في المتجر|اشترِ أقل وأصلح ما لديك.|يوم مفتوح|زر الورشة يوم **السبت**. [احجز مكانك]({{link}}).',
  },
  ja: {
    receipt:
      'ご注文ありがとうございます|{{name}}様、商品は明日発送いたします。|商品|数量|金額|合計|配送状況を確認|30日以内の[返品]({{link}})は無料です。',
    code: 'ログインコード|**10分以内**に入力してください。|お心当たりがない場合は、このメールを破棄してください。',
    digest:
      '今週のお知らせ|緑の丘|新着商品|少なく買って、長く使う。|工房見学|**土曜日**に工房を公開します。[予約する]({{link}})',
  },
};

const TITLES: Record<string, string[]> = {
  en: ['Waxed canvas rucksack with leather straps', 'Enamel mug', 'Wool socks'],
  ar: ['حقيبة ظهر من القماش المشمّع بأحزمة جلدية', 'كوب مطلي بالمينا', 'جوارب صوفية'],
  ja: ['ワックスキャンバスのリュック（革ストラップ付き）', 'ホーローのマグ', 'ウールの靴下'],
};

const FIELDS = {
  name: t.string(),
  code: t.string(),
  link: t.url(),
  picture: t.url(),
  total: t.money(),
  items: t.list(t.object({ title: t.string(), count: t.integer(), price: t.money() })),
};

export function samplesUnder(theme: Theme, picture = 'cid:hills') {
  const Email = defineEmail('email');
  const builder = new BarbershopBuilder()
    .installDocument(Email)
    .installTheme(theme)
    .ignoreWarnings(['unused-variable']);
  const cases = Object.entries(MARKDOWN).flatMap(([kind, outline]) => {
    const source = defineDocumentData(kind, FIELDS);
    return Object.entries(WORDS).map(([locale, all]) => {
      const words = all[kind as keyof typeof MARKDOWN].split('|');
      const markdown = outline.replace(/\$(\d)/g, (_, index) => words[index] ?? '');
      const fields = { subject: words[0], preheader: words[1], markdown };
      builder.installDocumentTemplate({ source, targets: [Email], locale, version: 1, fields } as never);
      return { kind, locale, source };
    });
  });
  const shop = builder.build();
  const pounds = (value: string) => ({ value, currency: 'GBP' });
  return cases.map(({ kind, locale, source }) => {
    const prices = ['120.00', '28.00', '36.00'];
    const items = prices.map((price, at) => ({
      title: TITLES[locale]?.[at] ?? '',
      count: at + 1,
      price: pounds(price),
    }));
    const data = {
      name: 'Sam',
      code: '482 913',
      link: 'https://fernway.example/o/1',
      picture,
      items,
      total: pounds('184.00'),
    };
    return { kind, locale, ...shop.getBarber(source, Email).render(data, locale) };
  });
}
