import { expect } from 'chai';
import fc from 'fast-check';
import { formatOfFile, MAX_MARKUP_LENGTH } from '../../src/markup/formats.js';
import { english } from '../support/databases.js';
import { holdsAsync } from '../support/property.js';

/** `FIX` is a slip that is replaced, `TELL` one that is only reported, and `KEEP` one that is not seen. */
const CASES = {
  markdown: [
    '# FIX\n\nFIX\n===\n\n> FIX\n> FIX\n\n- [ ] FIX\n1. FIX',
    '[FIX](KEEP.html) ![FIX](KEEP "TELL") [FIX][KEEP]\n\n[KEEP]: KEEP',
    '[FIX] __FIX__ *FIX* ~~FIX~~ **_FIX_**, __proto__',
    '|FIX|FIX|\n|-|-|\n|FIX|`KEEP`|',
    '---\nname: KEEP\n---\nFIX',
    '\ufeff+++\r\nname = "KEEP"\r\n+++\r\n```\r\nKEEP\r\n```\r\nFIX\r\n\r\n    KEEP\r\n',
    '`KEEP` FIX ``a ` KEEP`` FIX `a`-FIX',
    '`a` FIX ` FIX',
    '- a\n\n  ~~~\n  KEEP\n  ~~~\n\nFIX',
    '$a KEEP b$ costs $5 to FIX or $6\n\n$$\nKEEP\n$$',
    'FIX[^KEEP] {{ KEEP }} :KEEP: <https://a.test/KEEP> www.a.test/KEEP\n\n[^KEEP]: FIX',
    '<p align="KEEP">FIX</p>\n\na <code>KEEP</code> <b>FIX</b> <!-- KEEP --> <var> a\n\nFIX',
    'KEEP <!-- cspell:disable-line -->\nFIX\n\n<!-- dictosaurus:disable-next-line -->\n\nKEEP\nFIX',
    '[//]: # (cSpell:disable)\n\nKEEP\n\n<!-- cspell:enable -->\nFIX',
    '`<!-- cspell:disable -->` FIX\n```\ncspell:disable\n```\nFIX',
    'KEEP\n\n<!-- cspell:ignore zorp, KEEP -->',
  ],
  html: [
    '<!doctype html><html translate="no"><title>FIX</title><p>FIX</p><li>FIX<li>FIX<br>FIX',
    '<input readonly name="KEEP" placeholder="TELL"><img alt = "FIX &amp; FIX" src=KEEP><img alt=FIX>',
    '<pre>KEEP <b>KEEP</b></pre><script>KEEP</script><style>KEEP</style><!-- KEEP -->FIX',
    '<code>a</code> FIX <code><code>a</code> KEEP</code> <span translate="no">KEEP</span>',
    '&ldquo;FIX&rdquo;&nbsp;FIX&mdash;FIX<sup>2</sup> don&rsquo;t caf&eacute; <b>rec</b>eive',
    '<a>FIX</a><a>FIX</a> {% if KEEP %} \\( KEEP \\) <?php KEEP ?>',
    '<!-- dictosaurus:disable --><p>KEEP</p><!-- dictosaurus:enable --><p>FIX</p>',
  ],
  latex: [
    '\\documentclass{KEEP}\\foo{KEEP}\\title{FIX}\n\\begin{document}FIX\\end{document}',
    "\\section*{FIX}\\label{KEEP} \\textbf{\\emph{FIX}} {\\it FIX} ``FIX'' FIX~\\cite[p]{KEEP}",
    '$KEEP$ FIX \\[ KEEP \\] \\begin{align*} KEEP \\end{align*} 5\\% FIX % KEEP',
    '\\verb|KEEP| \\texttt{KEEP} {\\tt KEEP} \\url{a%KEEP} \\href{a%KEEP}{FIX} \\ours{TELL}',
    '\\begin{tabular}{KEEP}FIX&FIX\\\\FIX\\end{tabular} FIX\\footnote{FIX}---FIX \\item[FIX] FIX',
    'caf\\\'e na\\"{\\i}ve hy\\-phen\\-ation \\newcommand{\\KEEP}[1]{KEEP} \\def\\a#1{KEEP} FIX',
    '% cspell:disable-next-line\nKEEP\nFIX',
  ],
  text: [
    'sender/FIX, FIX[2] (FIX.[3]) a 128-FIX plan, 112th-FIX FIX[123] FIX.Then FIX(s) 1990—FIX',
    'src/KEEP docs/KEEP a/b/KEEP /KEEP KEEP[0] KEEP(a) KEEP.js fs.KEEP KEEP-8 `a`KEEP',
    'KEEP # cspell:disable-line\r\nFIX\r\n# dictosaurus:disable-next-line\r\nKEEP\r\nFIX',
    'FIX\nspell-checker: disable\nKEEP\ncspell:enable\nFIX\ncspell:ignore KEEP\nKEEP',
    'Write `cspell:disable` to FIX',
  ],
};

const FORMATS = Object.keys(CASES) as (keyof typeof CASES)[];

async function streamed(chunks: Iterable<string>, format) {
  const whole = { text: '', corrections: [] as unknown[] };
  for await (const { text, corrections } of english.correctStream(chunks, { format })) {
    whole.text += text;
    whole.corrections.push(...corrections);
  }
  return whole;
}

describe('correcting documents', () => {
  for (const format of FORMATS) {
    for (const pattern of CASES[format]) {
      it(`reads ${format}: ${JSON.stringify(pattern)}`, async () => {
        const slips = ['recieve', 'beleive', 'seperate', 'definately', 'acheive', 'becuase'];
        const meant = ['receive', 'believe', 'separate', 'definitely', 'achieve', 'because'];
        const filled = (words: string[]) => {
          let count = 0;
          return pattern
            .replace(/FIX/g, () => words[count++ % words.length])
            .replaceAll('TELL', 'neccessary')
            .replaceAll('KEEP', 'occured');
        };
        const source = filled(slips);
        const result = await english.correctText(source, { format });
        expect(result.text).to.equal(filled(meant));
        expect(result.corrections.length).to.equal(pattern.match(/FIX|TELL/g)?.length ?? 0);
        expect(await streamed([...source], format)).to.deep.equal(result);
      });
    }
  }

  it('never changes the label of a link', async () => {
    const source = '[recieve] and [beleive][]\n\n[Recieve]: a\n[beleive]: b';
    const { text, corrections } = await english.correctText(source, { format: 'markdown' });
    expect([text, corrections.length]).to.deep.equal([source, 2]);
  });

  it('only reports a word with a tag in it, and keeps entities', async () => {
    const { text, corrections } = await english.correctText('<b>re</b>cieve, it dosen&rsquo;t', {
      format: 'html',
    });
    expect(text).to.equal('<b>re</b>cieve, it doesn&rsquo;t');
    expect(corrections[0]).to.include({ original: 're</b>cieve', replacement: null });
  });

  it('keeps a replacement inside its attribute', async () => {
    const source = `<img alt='it didnt'><img alt="it didnt"><img alt=thequickbrownfox>`;
    expect((await english.correctText(source, { format: 'html' })).text).to.equal(
      `<img alt='it didn&#39;t'><img alt="it didn't"><img alt=the&#32;quick&#32;brown&#32;fox>`,
    );
  });

  it('finds a word after a lost space', async () => {
    expect((await english.correctText('I ate.Tomorow I rest')).text).to.equal(
      'I ate.Tomorrow I rest',
    );
  });

  it('changes nothing but its words, however broken the markup', () => {
    const part = fc.constantFrom(
      ...'recieve|recieve| | |\n|\n\n|\r\n|<|>|<b>|</b>|<img alt=|"|&amp;|&|[|]|(|)|![|`|*|$|\\|{|}|\\emph{|%|<!--|-->|> |- |cspell:disable-line'.split(
        '|',
      ),
    );
    return holdsAsync(
      fc.asyncProperty(
        fc.array(part, { maxLength: 30, size: 'max' }),
        fc.constantFrom(...FORMATS),
        async (parts, format) => {
          const source = parts.join('');
          const { text, corrections } = await english.correctText(source, { format });
          const signs = (of: string) => of.replace(/[a-z ]/g, '');
          expect(signs(text)).to.equal(signs(source));
          for (const [at, { start, end, original }] of corrections.entries()) {
            expect(source.slice(start, end)).to.equal(original);
            expect(start).to.be.at.least(corrections[at - 1]?.end ?? 0);
          }
        },
      ),
    );
  });

  it('refuses an unknown format, and a document over the limit', async () => {
    const failure = (source: string, format) =>
      english.correctText(source, { format }).catch(({ code }) => code);
    for (const source of ['- '.repeat(9999) + 'a', '[a]('.repeat(9999), '*a '.repeat(9999)])
      expect(await failure(source, 'markdown')).to.equal('LIMIT_EXCEEDED');
    expect(await failure('a', 'rtf')).to.equal('INVALID_ARGUMENT');
    expect(await failure('a'.repeat(MAX_MARKUP_LENGTH + 1), 'html')).to.equal('LIMIT_EXCEEDED');
  });

  it('tells a format from the name of a file', () => {
    expect(['a/README.MD', 'a.htm', 'a.tex.gz', 'a.md/b', 'a.txt'].map(formatOfFile)).to.deep.equal(
      ['markdown', 'html', 'latex', 'text', 'text'],
    );
  });
});
