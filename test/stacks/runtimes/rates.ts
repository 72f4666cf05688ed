/** Frankfurter's answer for one rate. */
export const RATES = JSON.stringify([{ date: '2026-04-02', base: 'EUR', quote: 'USD', rate: 1.25 }]);
