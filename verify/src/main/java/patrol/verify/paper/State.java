package patrol.verify.paper;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The robots and the sites at one moment. The robots are sorted, as they are interchangeable.
 *
 * @param robots each robot's time to its next site, and that site, packed by {@link #robot}
 * @param slack how long each site may still wait
 * @param target where the robot that moved to make this state was sent
 */
record State(IntArrayList robots, int[] slack, int target) {
  private static final int SITE_BITS = 5;

  static int robot(int timeLeft, int site) {
    return timeLeft << SITE_BITS | site;
  }

  static int timeLeft(int robot) {
    return robot >> SITE_BITS;
  }

  static int site(int robot) {
    return robot & ((1 << SITE_BITS) - 1);
  }

  /**
   * Sends one robot, which is at a site, to another or keeps it there for one unit. Then lets time
   * run to the next arrival, and returns how much did.
   */
  static int advance(int[] robots, int moving, int target, int[][] distance) {
    robots[moving] = robot(Math.max(1, distance[site(robots[moving])][target]), target);
    int elapsed = Integer.MAX_VALUE;
    for (int robot : robots) {
      elapsed = Math.min(elapsed, timeLeft(robot));
    }
    for (int i = 0; i < robots.length; i++) {
      robots[i] -= robot(elapsed, 0);
    }
    return elapsed;
  }

  static boolean isAtLeast(int[] slack, int[] other) {
    for (int site = 0; site < slack.length; site++) {
      if (slack[site] < other[site]) {
        return false;
      }
    }
    return true;
  }
}
