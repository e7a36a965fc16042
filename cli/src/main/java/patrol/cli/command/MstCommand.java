package patrol.cli.command;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import patrol.cli.console.Console;
import patrol.cli.console.Units;
import patrol.cli.flags.InputFlags;
import patrol.cli.flags.OutputFlags;
import patrol.cli.store.Csv;
import patrol.cli.store.Polyline;
import patrol.cli.store.Track;
import patrol.cli.write.Documents;
import patrol.cli.write.Features;
import patrol.cli.write.Summary;
import patrol.geometry.Sites;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.mst.SpanningTree;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Compute the minimum spanning tree.",
    footer = {
      "%nFiles: .json .csv .wkt",
      "%nExample:",
      "  patrol mst examples/tower.csv --format json"
    })
final class MstCommand implements Subcommand {
  @Parameters(paramLabel = "SITES", description = InputFlags.SITES)
  String name = "";

  @Mixin InputFlags input = new InputFlags();
  @Mixin OutputFlags output = new OutputFlags();

  @Override
  public int run(Console console) {
    ParsedFile file = input.read(name, false, console);
    Sites sites = file.sites();
    output.check(
        file.positions().isPresent() ? List.of("json", "csv", "wkt") : List.of("json", "csv"),
        input.files(name));
    SpanningTree tree = SpanningTree.of(sites);
    int[][] edges = tree.edges();
    List<String> text =
        List.of(
            Summary.input(name, file),
            "Minimum spanning tree of length "
                + new Units(file.unit(), OptionalDouble.empty()).distance(tree.length())
                + ", with "
                + Units.count(edges.length, "edge"));
    output.emit(
        console,
        text,
        () ->
            Documents.about("mst", file)
                .put("length", tree.length())
                .put("edges", edges)
                .put("names", sites.names().isEmpty() ? null : sites.names()),
        Map.of(
            "csv", out -> writeEdges(sites, edges, out),
            "wkt", out -> out.write(lines(file, edges))));
    return 0;
  }

  private static String lines(ParsedFile file, int[][] edges) {
    Sites positions = file.positions().orElseThrow();
    return Features.lines(
        Arrays.stream(edges)
            .flatMap(
                edge ->
                    Features.pieces(Polyline.of(Track.along(file.sites(), edge), positions), file)
                        .stream())
            .toList());
  }

  private static void writeEdges(Sites sites, int[][] edges, Writer out) throws IOException {
    List<String> names = sites.names();
    Csv.row(
        out,
        names.isEmpty()
            ? List.of("from", "to", "length")
            : List.of("from", "to", "length", "fromName", "toName"));
    for (int[] edge : edges) {
      double length = sites.distance(edge[0], edge[1]);
      Csv.row(
          out,
          names.isEmpty()
              ? List.of(edge[0], edge[1], length)
              : List.of(edge[0], edge[1], length, names.get(edge[0]), names.get(edge[1])));
    }
  }
}
