import { BarbershopBuilder } from '@barbershop/core';
import { Email, OrderConfirmed, OutForDelivery, Push, RefundIssued, SignInCode, Sms, Welcome } from './messages.js';
import { fernway, nightMarket } from './themes.js';

/** Everything but the templates. The app and the barber command each add the folder to a copy. */
export const builder: BarbershopBuilder = new BarbershopBuilder()
  .setDefaultLocale('en-US')
  .installDocument(Sms)
  .installDocument(Push)
  .installDocument(Email)
  .installDocumentData(OrderConfirmed)
  .installDocumentData(OutForDelivery)
  .installDocumentData(RefundIssued)
  .installDocumentData(SignInCode)
  .installDocumentData(Welcome)
  .installTheme(fernway)
  .installTheme(nightMarket);
