// In place of the scaffold's main.ts, which listens on every interface.
import { readFileSync } from 'node:fs';
import { NestFactory } from '@nestjs/core';
import { ReceiptsModule, ReceiptsService } from './receipts.module';

async function bootstrap() {
  const app = await NestFactory.createApplicationContext(ReceiptsModule, { logger: ['error'] });
  console.log(app.get(ReceiptsService).text(JSON.parse(readFileSync('samples/receipt.json', 'utf8')), 'es-US'));
  await app.close();
}
void bootstrap();
