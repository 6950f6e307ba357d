/** Takes core as an argument, so that each program loads it in its own way. */
module.exports = ({ BarbershopBuilder, defineDocument, defineDocumentData, defineDocumentTemplate, field, t }) => {
  const Receipt = defineDocumentData('receipt', { sender: t.string(), amount: t.money() });
  const Sms = defineDocument('sms', { body: field.sms() });
  const fields = { body: '{{sender}} sent you {{amount.casual}}.' };
  const english = defineDocumentTemplate({ source: Receipt, targets: [Sms], locale: 'en-US', fields });
  const shop = new BarbershopBuilder().installDocument(Sms).installDocumentTemplate(english).build();
  return { Receipt, Sms, shop, data: { sender: 'Sandy', amount: { value: '50.00', currency: 'USD' } } };
};
