import ts from 'typescript';
import { groupBy } from '../../src/common/collections.js';
import { anchorsOf, codeBlock, formatted, paragraphs } from './markdown.js';
import { PublicApi, type Item } from './public-api.js';

const INTRODUCTION = `# API reference

Use this page to look up a method, an option or a field of a result. It is generated from the comments
in the source, so change those and run \`npm run docs\` rather than editing it.

The examples leave out their imports from DictoSaurus, and each assumes this beginning. A \`// →\` comment
shows what is printed.

${codeBlock(
  'js',
  `import { readFile, writeFile } from 'node:fs/promises';
import { DictoSaurus, Vocabulary } from 'dictosaurus';

const ds = await DictoSaurus.english();
const vocabulary = await Vocabulary.create('words.db');`,
)}`;

const TITLES = { class: 'Class', function: 'Function', type: 'Type' };
const PLURALS = { class: 'Classes', function: 'Functions', type: 'Types' };

type Member = ts.ClassElement | ts.TypeElement;

const headingOf = ({ kind, name }: Item): string => `${TITLES[kind]} \`${name}\``;
const nameOf = (member: Member): string => member.name?.getText() ?? 'constructor';
const isField = (member: Member): member is Member & { type?: ts.TypeNode } =>
  ts.isPropertyDeclaration(member) || ts.isPropertySignature(member) || ts.isAccessor(member);

function isPublic(member: Member): boolean {
  const flags = ts.getCombinedModifierFlags(member);
  return (
    !(flags & ts.ModifierFlags.NonPublicAccessibilityModifier) && nameOf(member) !== '#private'
  );
}

/** The text and the examples in the comments of a declaration and its overloads. */
function commentOf(name: string, nodes: ts.Node[]): { text: string; examples: string } {
  const comments = nodes.flatMap((node) => ts.getJSDocCommentsAndTags(node)).filter(ts.isJSDoc);
  const text = paragraphs(...comments.map(({ comment }) => ts.getTextOfJSDocComment(comment)));
  if (!text) throw new Error(`${name} is public, so it needs a TSDoc comment.`);
  const examples = comments
    .flatMap(({ tags }) => tags ?? [])
    .filter(({ tagName }) => tagName.text === 'example')
    .map(({ comment }) => codeBlock('js', ts.getTextOfJSDocComment(comment) ?? ''));
  return { text, examples: paragraphs(...examples) };
}

class ApiPage {
  readonly #api = new PublicApi();
  readonly #anchors: Map<Item, string>;

  constructor() {
    const items = this.#api.entries.flatMap((entry) => this.#api.itemsOf(entry));
    const anchors = anchorsOf(items.map(headingOf));
    this.#anchors = new Map(items.map((item, index) => [item, anchors[index]]));
  }

  async write(): Promise<string> {
    const { entries } = this.#api;
    const anchors = anchorsOf(entries);
    const contents = entries.map((entry, index) => `- [\`${entry}\`](#${anchors[index]})`);
    const sections = await Promise.all(entries.map((entry) => this.#entry(entry)));
    return paragraphs(
      INTRODUCTION,
      'A name that several entry points export is described under the first of them.',
      contents.join('\n'),
      ...sections,
    );
  }

  async #entry(entry: string): Promise<string> {
    const items = this.#api.itemsOf(entry);
    const contents = [...groupBy(items, ({ kind }) => PLURALS[kind])].map(
      ([title, group]) => `- **${title}:** ${this.#links(group)}`,
    );
    const sections = await Promise.all(items.map((item) => this.#item(item)));
    return paragraphs(`## \`${entry}\``, contents.join('\n'), ...sections);
  }

  async #item(item: Item): Promise<string> {
    const [node] = item.declarations;
    const { text, examples } = commentOf(item.name, item.declarations);
    const opening = paragraphs(`### ${headingOf(item)}`, text);
    if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node))
      return paragraphs(opening, await this.#signatures(item.declarations, item), examples);

    const members = [...node.members].filter(isPublic);
    const bases = (node.heritageClauses ?? []).flatMap(({ types }) => types);
    const methods = groupBy(
      members.filter((member) => !isField(member)),
      nameOf,
    );
    return paragraphs(
      opening,
      examples,
      bases.length > 0 && `It extends ${bases.map((base) => this.#type(base)).join(' and ')}.`,
      members
        .filter(isField)
        .map((field) => this.#field(item, field))
        .join('\n'),
      ...(await Promise.all([...methods.values()].map((nodes) => this.#method(item, nodes)))),
    );
  }

  #field(owner: Item, field: Member & { type?: ts.TypeNode }): string {
    const name = nameOf(field);
    const traits = [
      field.type ? this.#type(field.type) : '`string`',
      'questionToken' in field && field.questionToken && 'optional',
      ts.getCombinedModifierFlags(field) & ts.ModifierFlags.Static && 'static',
    ];
    const { text } = commentOf(`${owner.name}.${name}`, [field]);
    return `- **\`${name}\`** (${traits.filter(Boolean).join(', ')}): ${text.replace(/\s+/g, ' ')}`;
  }

  async #method(owner: Item, overloads: Member[]): Promise<string> {
    const name = ts.isConstructorDeclaration(overloads[0])
      ? `new ${owner.name}`
      : `${owner.name}.${nameOf(overloads[0])}`;
    const { text, examples } = commentOf(name, overloads);
    return paragraphs(`#### \`${name}\``, text, await this.#signatures(overloads, owner), examples);
  }

  /** The declarations as code, and links to the types that they name. */
  async #signatures(nodes: ts.Node[], owner: Item): Promise<string> {
    const lines = nodes.map((node) => {
      const text = this.#api.textOf(node).replace(/^(export )?(declare )?(abstract )?/, '');
      return ts.isVariableDeclaration(node) ? `const ${text};` : text;
    });
    // Prettier can lay a method out only inside a class.
    const code =
      ts.isClassElement(nodes[0]) || ts.isTypeElement(nodes[0])
        ? (await formatted('a.d.ts', `class A {\n${lines.join('\n')}\n}`)).replace(
            /^(\S.*| {2})/gm,
            '',
          )
        : lines.join('\n');
    const named = new Set(nodes.flatMap((node) => this.#api.itemsNamedIn(node)));
    named.delete(owner);
    return paragraphs(codeBlock('ts', code), named.size > 0 && `See ${this.#links([...named])}.`);
  }

  /** A type on one line, linked to the first public type that it names. */
  #type(node: ts.Node): string {
    const text = this.#api
      .textOf(node)
      .replace(/\/\*.*?\*\//gs, '')
      .replace(/\s+/g, ' ');
    const code = `\`${text.replaceAll('; }', ' }')}\``;
    const [named] = this.#api.itemsNamedIn(node);
    return named ? `[${code}](#${this.#anchors.get(named)})` : code;
  }

  #links(items: Item[]): string {
    return items.map((item) => `[\`${item.name}\`](#${this.#anchors.get(item)})`).join(', ');
  }
}

/** The text of docs/api.md. It fails if a public name has no comment. */
export function apiPage(): Promise<string> {
  return new ApiPage().write();
}
