import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.*;
import java.nio.file.*;
import java.util.*;
import java.util.stream.*;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.document.*;
import org.apache.lucene.index.*;
import org.apache.lucene.queryparser.classic.QueryParser;
import org.apache.lucene.search.*;
import org.apache.lucene.store.ByteBuffersDirectory;

/**
 * Usage: Probe FOLDER DEFAULT_OPERATOR INDEX_CHAIN QUERY_CHAIN, a chain being a tokenizer and its
 * filters, as in "standard lowercase synonymGraph,synonyms=synonyms.txt". Indexes the lines of
 * FOLDER/documents.txt, then prints for each query on standard input, as JSON, how Lucene parsed
 * it and which documents it found, best first. A query is a query string or, after a tab, what
 * {@link Dsl} reads. A document is its text, and perhaps a tab and its title.
 */
public class Probe {
  public static void main(String[] args) throws Exception {
    Path folder = Path.of(args[0]);
    IndexSearcher searcher = index(folder.resolve("documents.txt"), analyzer(folder, args[2]));
    QueryParser parser = new QueryParser("text", analyzer(folder, args[3]));
    parser.setDefaultOperator(QueryParser.Operator.valueOf(args[1]));
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line; (line = input.readLine()) != null; ) {
      Query query = line.startsWith("\t") ? new Dsl(parser, line).next() : parser.parse(line);
      Stream<String> hits = Stream.of(searcher.search(query, Integer.getInteger("hits", 100)).scoreDocs).map(hit -> "" + hit.doc);
      String tree = Boolean.getBoolean("trees") ? tree(query) : "null";
      System.out.println("{\"tree\":" + tree + ",\"hits\":" + list(hits) + "}");
    }
  }

  static Analyzer analyzer(Path folder, String chain) throws IOException {
    if (chain.equals("english")) return new EnglishAnalyzer();
    String[] steps = chain.split(" ");
    CustomAnalyzer.Builder builder = CustomAnalyzer.builder(folder).withTokenizer(steps[0]);
    for (int i = 1; i < steps.length; i++) {
      String[] parts = steps[i].split("[,=]");
      builder.addTokenFilter(parts[0], Arrays.copyOfRange(parts, 1, parts.length));
    }
    return builder.build();
  }

  static IndexSearcher index(Path documents, Analyzer analyzer) throws IOException {
    ByteBuffersDirectory directory = new ByteBuffersDirectory();
    // This policy merges only neighbours, so a document's number stays that of its line.
    IndexWriterConfig config = new IndexWriterConfig(analyzer).setMergePolicy(new LogDocMergePolicy());
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (String line : Files.readAllLines(documents)) {
        String[] cells = (line + "\t").split("\t", -1);
        writer.addDocument(
            List.of(
                new TextField("text", cells[0], Field.Store.NO),
                new TextField("title", cells[1], Field.Store.NO)));
      }
    }
    return new IndexSearcher(DirectoryReader.open(directory));
  }

  /** A term is a string, a boost is [query, weight], and a boolean query is {MUST: […], …}. */
  static String tree(Query query) {
    if (query instanceof TermQuery term && term.getTerm().field().equals("text"))
      return quoted(term.getTerm().text());
    if (query instanceof BoostQuery boost)
      return "[" + tree(boost.getQuery()) + "," + boost.getBoost() + "]";
    if (query instanceof BooleanQuery all)
      return all.clauses().stream()
          .collect(Collectors.groupingBy(clause -> clause.getOccur().name()))
          .entrySet()
          .stream()
          .map(e -> quoted(e.getKey()) + ":" + list(e.getValue().stream().map(c -> tree(c.getQuery()))))
          .collect(Collectors.joining(",", "{", "}"));
    return "{\"other\":" + quoted(query.toString("text")) + "}";
  }

  static String list(Stream<String> items) {
    return items.collect(Collectors.joining(",", "[", "]"));
  }

  static String quoted(String text) {
    return text.chars()
        .mapToObj(unit -> String.format("\\u%04x", unit))
        .collect(Collectors.joining("", "\"", "\""));
  }
}
