import 'reflect-metadata';
import type { Barbershop } from '@barbershop/core';
import { registerBarbers } from '@barbershop/tsyringe';
import type { Transporter } from 'nodemailer';
import { container } from 'tsyringe';
import { clockToken, mailerToken, NotificationService } from './notification-service.js';

export function createNotificationService(
  shop: Barbershop,
  mailer: Transporter,
  clock: () => Date,
): NotificationService {
  const scope = container.createChildContainer();
  registerBarbers(scope, shop);
  scope.registerInstance(mailerToken, mailer);
  scope.registerInstance(clockToken, clock);
  return scope.resolve(NotificationService);
}
