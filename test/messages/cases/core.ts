import { PreciseEUR, RoundedEUR } from 'mintmark/currencies';

export const folders = ['errors', 'number', 'money', 'conversion'];

export const actions = [() => RoundedEUR('1').add(PreciseEUR('1'))];
