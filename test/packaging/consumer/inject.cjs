require('reflect-metadata');

const { barberToken, registerBarbers } = require('@barbershop/tsyringe');
const { container } = require('tsyringe');
const { Receipt, Sms, shop, data } = require('./receipt.cjs')(require('@barbershop/core'));

console.log(registerBarbers(container, shop).resolve(barberToken(Receipt, Sms)).render(data, 'en-US').body);
