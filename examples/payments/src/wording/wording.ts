/** All that a translator writes for one locale. Each text is a template, and holds no markup. */
export interface Wording {
  readonly locale: string;
  readonly sms: string;
  readonly pushTitle: string;
  readonly pushMessage: string;
  readonly subject: string;
  readonly thanks: string;
  readonly summary: string;
  readonly itemCount: string;
  readonly points: string;
  readonly action: string;
  readonly footer: string;
  readonly labels: {
    readonly receipt: string;
    readonly shipping: string;
    readonly total: string;
    readonly paidAt: string;
    readonly card: string;
    readonly delivery: string;
  };
}
