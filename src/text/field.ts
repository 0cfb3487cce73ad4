import * as a from '../../generated/a.js';
import type { EnumValue } from '../core/checks.js';
import { derivedGuid } from '../core/guid.js';

/** The texts that PowerPoint keeps up to date. The date formats follow the language of the text. */
export const FieldType = {
  SLIDE_NUMBER: 'slidenum',
  /** The reader's default format. */
  DATE_TIME: 'datetime',
  /** 3/14/2030 */
  DATE_TIME1: 'datetime1',
  /** Thursday, March 14, 2030 */
  DATE_TIME2: 'datetime2',
  /** 14 March 2030 */
  DATE_TIME3: 'datetime3',
  /** March 14, 2030 */
  DATE_TIME4: 'datetime4',
  /** 14-Mar-30 */
  DATE_TIME5: 'datetime5',
  /** March 30 */
  DATE_TIME6: 'datetime6',
  /** Mar-30 */
  DATE_TIME7: 'datetime7',
  /** 3/14/2030 4:05 PM */
  DATE_TIME8: 'datetime8',
  /** 3/14/2030 4:05:09 PM */
  DATE_TIME9: 'datetime9',
  /** 16:05 */
  DATE_TIME10: 'datetime10',
  /** 16:05:09 */
  DATE_TIME11: 'datetime11',
  /** 4:05 PM */
  DATE_TIME12: 'datetime12',
  /** 4:05:09 PM */
  DATE_TIME13: 'datetime13',
} as const;
/** A value of {@link FieldType}. */
export type FieldType = EnumValue<typeof FieldType>;

/** What a date field shows at a local time, in American English. */
export function dateFieldText(type: Exclude<FieldType, 'slidenum'>, date: Date): string {
  const show = (options: Intl.DateTimeFormatOptions): string =>
    date.toLocaleString('en-US', options).replace(/\s/g, ' ');
  const [day, year, shortYear] = [date.getDate(), date.getFullYear(), show({ year: '2-digit' })];
  const month = show({ month: 'long' });
  const numeric = `${date.getMonth() + 1}/${day}/${year}`;
  const formats = {
    datetime: () => numeric,
    datetime1: () => numeric,
    datetime2: () => show({ dateStyle: 'full' }),
    datetime3: () => `${day} ${month} ${year}`,
    datetime4: () => show({ dateStyle: 'long' }),
    datetime5: () => `${day}-${month.slice(0, 3)}-${shortYear}`,
    datetime6: () => `${month} ${shortYear}`,
    datetime7: () => `${month.slice(0, 3)}-${shortYear}`,
    datetime8: () => `${numeric} ${show({ timeStyle: 'short' })}`,
    datetime9: () => `${numeric} ${show({ timeStyle: 'medium' })}`,
    datetime10: () => show({ timeStyle: 'short', hourCycle: 'h23' }),
    datetime11: () => show({ timeStyle: 'medium', hourCycle: 'h23' }),
    datetime12: () => show({ timeStyle: 'short' }),
    datetime13: () => show({ timeStyle: 'medium' }),
  };
  return formats[type]();
}

/** A field. `cachedText` is for readers that do not work the text out. Fields of a type share an id, as PowerPoint's do. */
export function newField(type: string, cachedText: string, rPr?: a.CT_TextCharacterProperties): a.CT_TextField {
  return new a.CT_TextField({ id: derivedGuid(`field ${type}`), type, rPr, t: cachedText });
}
