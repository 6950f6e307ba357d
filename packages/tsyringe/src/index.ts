export { registerBarbers } from './register.js';
export { barbershopToken, barberToken, injectBarber } from './tokens.js';
