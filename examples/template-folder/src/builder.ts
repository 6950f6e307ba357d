import { BarbershopBuilder } from '@barbershop/core';
import { emailTheme } from '@barbershop/email';
import { Email, OrderConfirmed, OutForDelivery, Push, RefundIssued, SignInCode, Sms, Welcome } from './messages.js';

/** Everything but the files. The app and the barber command each add the themes and templates to a copy. */
export const builder: BarbershopBuilder = new BarbershopBuilder()
  .setDefaultLocale('en-US')
  .installDocument(Sms)
  .installDocument(Push)
  .installDocument(Email)
  .installTheme(emailTheme({ name: 'fernway', company: 'Fernway', brand: '#1d4a38' }))
  .installDocumentData(OrderConfirmed)
  .installDocumentData(OutForDelivery)
  .installDocumentData(RefundIssued)
  .installDocumentData(SignInCode)
  .installDocumentData(Welcome);
