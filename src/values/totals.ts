import { fold } from './fold.js';

/** As spreadsheets label it in the shipped languages, without case and accents. */
const label =
  /^((grand |sub-?)?totals?|total general|sum|summe|gesamt(ergebnis|summe)?|somme|suma|المجموع|ال[اإ]جمالي)\s*:?$/;

export const isTotalLabel = (text: string): boolean => label.test(fold(text).normalize());
