import java.util.*;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.*;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.util.QueryBuilder;

/**
 * Builds the Lucene query that Elasticsearch documents for each clause of its Query DSL. The clauses
 * come as lucene.ts writes them: in prefix order, between tabs.
 */
class Dsl {
  private final QueryBuilder builder;
  private final Scanner cells;

  Dsl(QueryBuilder builder, String line) {
    this.builder = builder;
    this.cells = new Scanner(line).useDelimiter("\t").useLocale(Locale.ROOT);
  }

  Query next() {
    return switch (cells.next()) {
      case "bool" -> bool();
      case "dis_max" -> disMax();
      case "multi_match" -> multiMatch();
      case "match_none" -> new MatchNoDocsQuery();
      default -> throw new IllegalArgumentException("unknown clause");
    };
  }

  private Query bool() {
    BooleanQuery.Builder bool = new BooleanQuery.Builder();
    for (int left = Integer.parseInt(cells.next()); left > 0; left--) {
      Occur occur = Occur.valueOf(cells.next());
      bool.add(next(), occur);
    }
    return bool.build();
  }

  private Query disMax() {
    List<Query> queries = new ArrayList<>();
    for (int left = Integer.parseInt(cells.next()); left > 0; left--) queries.add(next());
    return new DisjunctionMaxQuery(queries, 0);
  }

  private Query multiMatch() {
    String type = cells.next();
    Occur occur = Occur.valueOf(cells.next());
    float boost = Float.parseFloat(cells.next());
    String[] fields = cells.next().split(",");
    String text = cells.next();
    List<Query> queries = new ArrayList<>();
    for (String field : fields) {
      String[] parts = (field + "^1").split("\\^");
      Query query =
          switch (type) {
            case "phrase" -> builder.createPhraseQuery(parts[0], text);
            case "bool_prefix" -> new PrefixQuery(new Term(parts[0], text));
            default -> builder.createBooleanQuery(parts[0], text, occur);
          };
      if (query != null) queries.add(new BoostQuery(query, Float.parseFloat(parts[1])));
    }
    return new BoostQuery(new DisjunctionMaxQuery(queries, 0), boost);
  }
}
