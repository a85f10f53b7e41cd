export const Price = {
  parse: (text: string): number => Number(text),
  format: (value: number): string => value.toFixed(2),
};
