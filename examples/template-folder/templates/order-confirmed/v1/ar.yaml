# Model-written translation.
extends: en-US
fields:
  title: "تم تأكيد الطلب"
  body: >-
    {{#items.length.zero}}لا منتجات{{/items.length.zero}}
    {{#items.length.one}}منتج واحد{{/items.length.one}}
    {{#items.length.two}}منتجان{{/items.length.two}}
    {{#items.length.few}}{{items.length}} منتجات{{/items.length.few}}
    {{#items.length.many}}{{items.length}} منتجًا{{/items.length.many}}
    {{#items.length.other}}{{items.length}} منتج{{/items.length.other}} بقيمة {{total}}. التوصيل {{arrivesAt.onDay}}.
  subject: "تم تأكيد طلبك من {{@theme.company}}"
phrases:
  heading: "الطيبات في طريقها إليك يا {{name | isolate}}"
  intro: "نختار كل شيء صباح يوم التوصيل ليصلك طازجًا."
  note: "عند بابك"
  action: "تتبّع طلبك"
