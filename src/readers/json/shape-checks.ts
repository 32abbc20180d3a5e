import {
  checkChoice,
  checkFlag,
  checkString,
  invalidArgument,
  isObject,
} from '../../common/arguments.js';
import { DictoSaurusError } from '../../common/errors.js';

/** Throws unless a parsed JSON value has a shape. `name` says where the value stands. */
export type Shape = (name: string, value: unknown) => unknown;

export const text: Shape = checkString;
export const flag: Shape = checkFlag;

export const count: Shape = (name, value) => {
  if (typeof value !== 'number' || !(value >= 0))
    throw invalidArgument(name, 'a number from 0 up', value);
};

export function positive(max: number): Shape {
  return (name, value) => {
    if (typeof value === 'number' && value > 0 && value <= max) return;
    throw invalidArgument(name, `a number above 0 and at most ${max}`, value);
  };
}

export function oneOf(choices: readonly unknown[]): Shape {
  return (name, value) => checkChoice(name, value, choices);
}

export function listOf(item: Shape): Shape {
  return (name, value) => {
    if (!Array.isArray(value)) throw invalidArgument(name, 'a list', value);
    value.forEach((each, index) => item(`${name}[${index}]`, each));
  };
}

export function oneOrMore(item: Shape): Shape {
  return (name, value) => (Array.isArray(value) ? listOf(item) : item)(name, value);
}

/** An unknown field is refused, since it is most often a misspelt one. */
export function fields(
  required: Record<string, Shape>,
  optional: Record<string, Shape> = {},
): Shape {
  const requiredNames = Object.keys(required);
  const shapes = new Map(Object.entries({ ...required, ...optional }));
  return (name, value) => {
    if (!isObject(value)) throw invalidArgument(name, 'an object', value);
    for (const field of requiredNames) {
      if (value[field] === undefined)
        throw new DictoSaurusError('INVALID_ARGUMENT', `${name} needs the field "${field}".`);
    }
    for (const field in value) {
      const shape = shapes.get(field);
      if (!shape) {
        throw new DictoSaurusError(
          'INVALID_ARGUMENT',
          `${name} has no field "${field.slice(0, 40)}". Its fields are ${[...shapes.keys()].join(', ')}.`,
        );
      }
      if (value[field] !== undefined) shape(`${name}.${field}`, value[field]);
    }
  };
}
