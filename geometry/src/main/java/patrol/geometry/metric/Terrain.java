package patrol.geometry.metric;

import java.util.List;

/**
 * The real ground behind a table of distances. Points are in the coordinates of the sites.
 *
 * @param fences the lines that may not be crossed, with the edge of the allowed area
 * @param blocks the obstacles, each as its rings
 * @param digest tells this ground from others, whatever the format and order of its file
 * @param credit what a map of it must say, or an empty string
 */
public record Terrain(
    Paths paths,
    List<List<double[]>> roads,
    List<List<double[]>> fences,
    List<List<List<double[]>>> blocks,
    long digest,
    String credit) {
  /** The way back from two rows of the table to their shortest path. Any threads may ask. */
  public interface Paths {
    /** Returns its points, both ends included. */
    List<double[]> between(int from, int to);
  }
}
