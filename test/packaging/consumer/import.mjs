import * as core from '@barbershop/core';
import '@barbershop/core/syntax';
import '@barbershop/core/tools';
import receipt from './receipt.cjs';

const { Receipt, Sms, shop, data } = receipt(core);
console.log(shop.getBarber(Receipt, Sms).render(data, 'en-US').body);
