import type { Certificate } from '@shirshov/kernel';

const WIDTH = 100;

const enclosing = (value: object): string => (Array.isArray(value) ? '[]' : '{}');

function entriesOf(value: object, write: (part: unknown) => string): string[] {
  if (Array.isArray(value)) return value.map((part) => write(part));
  return Object.entries(value).flatMap(([key, part]) =>
    part === undefined ? [] : [`${JSON.stringify(key)}: ${write(part)}`],
  );
}

function inline(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const [open, close] = enclosing(value);
  return open + entriesOf(value, inline).join(', ') + close;
}

function block(value: unknown, indent: string): string {
  if (typeof value !== 'object' || value === null || 'context' in value || 'sign' in value) return inline(value);
  const [open, close] = enclosing(value);
  const lines = entriesOf(value, (part) => block(part, `${indent}  `));
  const isShort = lines.reduce((length, line) => length + line.length + 2, indent.length) <= WIDTH;
  if (isShort && !lines.some((line) => line.includes('\n'))) return open + lines.join(', ') + close;
  return `${open}\n${lines.map((line) => `${indent}  ${line}`).join(',\n')}\n${indent}${close}`;
}

/** The content of a certificate's file: JSON, with one step or relation a line. */
export const certificateText = (certificate: Certificate): string => `${block(certificate, '')}\n`;
