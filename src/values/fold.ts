/** Letters that readers take for accented ones, but that Unicode does not decompose. */
const plainLetters: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
};

/** Text without case and accents, for comparing. Marks that make another letter, as in Hindi or Japanese, stay. */
export function fold(text: string): string {
  // Most text is plain, and long lists are folded whole.
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[ßæœøłđıς]/g, (letter) => plainLetters[letter]!);
}

export const searchTerms = (search: string): string[] => fold(search).match(/\S+/g) ?? [];
