import 'reflect-metadata';
import * as core from '@barbershop/core';
import { barberToken, registerBarbers } from '@barbershop/tsyringe';
import { container } from 'tsyringe';
import receipt from './receipt.cjs';

const { Receipt, Sms, shop, data } = receipt(core);
console.log(registerBarbers(container, shop).resolve(barberToken(Receipt, Sms)).render(data, 'en-US').body);
