package patrol.geometry.io.parsed;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import patrol.geometry.io.text.Source;

/**
 * One value for each site, as the text that a file has.
 *
 * @param source lends its name to errors
 * @param lines the line of each cell
 */
public record SiteColumn(Source source, String heading, IntList lines, List<String> cells) {}
