package patrol.cli.draw;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import patrol.cli.console.Units;
import patrol.cli.store.Json;

/** One offline HTML page: a template, its data as inert JSON, and its scripts. */
public final class Page {
  /** The plotting library, from its WebJar. */
  public static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

  private Page() {}

  public static void write(
      Writer out, String template, String title, Json data, List<String> libraries)
      throws IOException {
    out.write(
        "<!DOCTYPE html>\n"
            + "<html lang=\"en\">\n"
            + "<head>\n"
            + "<meta charset=\"utf-8\">\n"
            + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            + "<link rel=\"icon\" href=\"data:,\">\n"
            + "<title>"
            + Units.xml(title)
            + "</title>\n<style>\n"
            + resource("/patrol/page.css")
            + "</style>\n</head>\n");
    out.write("<body class=\"" + template + "\">\n" + resource("/patrol/" + template + ".html"));
    // With no '<' in it, no name can end the element.
    out.write(
        "<script id=\"data\" type=\"application/json\">"
            + Json.line(data.build()).replace("<", "\\u003c")
            + "</script>\n");
    for (String script :
        Stream.concat(libraries.stream(), Stream.of("/patrol/" + template + ".js")).toList()) {
      out.write("<script>\n" + resource(script) + "\n</script>\n");
    }
    out.write("</body>\n</html>\n");
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
