import { groupBy } from '../common/collections.js';

/** A line of an affix file, split at spaces. */
export interface Directive {
  name: string;
  values: string[];
  line: number;
}

/** The lines of an affix file, by the word that they start with. */
export class Directives {
  readonly #byName: Map<string, Directive[]>;

  constructor(text: string) {
    const directives = text.split('\n').flatMap((content, index): Directive[] => {
      const [name, ...values] = content.match(/[^ \t]+/g) ?? [];
      return name && !name.startsWith('#') ? [{ name, values, line: index + 1 }] : [];
    });
    this.#byName = groupBy(directives, ({ name }) => name);
  }

  get isEmpty(): boolean {
    return this.#byName.size === 0;
  }

  all(name: string): Directive[] {
    return this.#byName.get(name) ?? [];
  }

  has(name: string): boolean {
    return this.#byName.has(name);
  }

  value(name: string): string | undefined {
    return this.all(name).at(0)?.values[0];
  }

  number(name: string): number | undefined {
    const number = parseInt(this.value(name) ?? '');
    return Number.isNaN(number) ? undefined : number;
  }

  /** The rows that have at least so many values. The first line of a table only gives its length. */
  table(name: string, columns = 1): string[][] {
    return this.all(name)
      .slice(1)
      .map(({ values }) => values)
      .filter((values) => values.length >= columns);
  }
}
