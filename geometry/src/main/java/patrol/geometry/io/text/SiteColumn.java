package patrol.geometry.io.text;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;

/**
 * One value for each site, as the text that a file has.
 *
 * @param source lends its name to errors
 * @param lines the line of each cell
 */
public record SiteColumn(Source source, String heading, IntList lines, List<String> cells) {}
