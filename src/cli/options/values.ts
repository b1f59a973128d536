import { InvalidArgumentError } from 'commander'
import { readClock, readWindow } from '../../formats/import/times'
import { MAX_LOAD_MEASURES, type Load } from '../../model/load'
import type { TimeWindow } from '../../model/time'

function refuse(expected: string): never {
  throw new InvalidArgumentError(`Expected ${expected}.`)
}

export function amount(text: string): number {
  return /^(\d{1,12}(\.\d*)?|\.\d+)$/.test(text.trim()) ? Number(text) : refuse('a number of 0 or more, such as 12.5')
}

export function positive(text: string): number {
  return amount(text) || refuse('a number above 0')
}

export function count(text: string): number {
  return /^\d{1,9}$/.test(text.trim()) ? Number(text) : refuse('a whole number of 0 or more')
}

export function positiveCount(text: string): number {
  return /^0*[1-9]\d{0,8}$/.test(text.trim()) ? Number(text) : refuse('a whole number of 1 or more')
}

export function integer(text: string): number {
  return /^-?\d{1,15}$/.test(text.trim()) ? Number(text) : refuse('a whole number')
}

export function date(text: string): string {
  return new Date(`${text}T00:00:00Z`).toJSON()?.slice(0, 10) === text ? text : refuse('a date as YYYY-MM-DD')
}

export function load(text: string): Load {
  const parts = text.split(/[,/]/)
  if (parts.length > MAX_LOAD_MEASURES || parts.some((part) => /^0\d/.test(part))) {
    refuse('one amount for each load measure, without thousands separators, such as 8000 or 8000,40,18')
  }
  return parts.map(positive)
}

/** Minutes, as "540" or "9:00". */
export function duration(text: string): number {
  return text.includes(':') ? (readClock(text) ?? refuse('minutes, or hours and minutes such as 9:00')) : amount(text)
}

export function timeWindow(text: string): TimeWindow {
  return readWindow(text) ?? refuse('two times of day, such as 06:00-18:00')
}

export function oneOf<Word extends string>(text: string, words: readonly Word[]): Word {
  const plain = (word: string): string => word.toLowerCase().replace(/[\s_-]/g, '')
  return words.find((word) => plain(word) === plain(text)) ?? refuse(`one of ${words.join(', ')}, not "${text}"`)
}

/** For an option that may be repeated, with values such as "C17=no". */
export function pairs<Pair>(
  form: string,
  parse: (key: string, value: string) => Pair,
): (text: string, earlier?: Pair[]) => Pair[] {
  return (text, earlier = []) => {
    // Headers and ids may hold an equals sign; the words that we define do not.
    const at = form.startsWith('FIELD') ? text.indexOf('=') : text.lastIndexOf('=')
    return at < 0 ? refuse(form) : [...earlier, parse(text.slice(0, at).trim(), text.slice(at + 1).trim())]
  }
}
