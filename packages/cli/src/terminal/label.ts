export { labelOf } from '@barbershop/core/tools';
