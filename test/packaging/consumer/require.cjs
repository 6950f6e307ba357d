require('@barbershop/core/syntax');
require('@barbershop/core/tools');

const { Receipt, Sms, shop, data } = require('./receipt.cjs')(require('@barbershop/core'));

console.log(shop.getBarber(Receipt, Sms).render(data, 'en-US').body);
