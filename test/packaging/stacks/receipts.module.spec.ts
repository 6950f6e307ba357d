import { readFileSync } from 'node:fs';
import { Test } from '@nestjs/testing';
import { RECEIPT_SMS, ReceiptsModule, ReceiptsService } from './receipts.module';

const data = JSON.parse(readFileSync('samples/receipt.json', 'utf8'));

test('the service is given its Barber', async () => {
  const app = await Test.createTestingModule({ imports: [ReceiptsModule] }).compile();
  expect(app.get(ReceiptsService).text(data, 'en-US')).toContain('Sandy Winchester sent you $50.');
});

test('a test swaps the Barber', async () => {
  const app = await Test.createTestingModule({ imports: [ReceiptsModule] })
    .overrideProvider(RECEIPT_SMS)
    .useValue({ render: () => ({ body: 'Swapped' }) })
    .compile();
  expect(app.get(ReceiptsService).text(data, 'en-US')).toBe('Swapped');
});
