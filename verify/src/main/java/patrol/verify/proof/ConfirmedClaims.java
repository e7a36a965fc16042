package patrol.verify.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The claims that have been confirmed so far, and the work that is left for the rest. A claim can
 * rest only on what is here, so no proof is circular.
 */
final class ConfirmedClaims {
  /** The solver's proofs take a few steps for each character, and on a matrix some hundreds. */
  private static final long STEPS_PER_CHARACTER = 3000;

  /** The steps that any proof gets, however short: enough for the tables of 16 sites. */
  private static final long FREE_STEPS = 200_000_000;

  /** The steps that stand for sorting a site, counting with it or keeping it in memory. */
  static final long STEPS_PER_SITE = 30;

  /**
   * That so many robots cannot reach a latency on some sites.
   *
   * @param onAny whether that holds for schedules of every kind, and not only for cyclic ones
   */
  record Statement(int robots, double latency, boolean onAny) {}

  private final Map<IntList, List<Statement>> bySites = new HashMap<>();
  private long stepsLeft;

  ConfirmedClaims(int characters) {
    stepsLeft = FREE_STEPS + STEPS_PER_CHARACTER * characters;
  }

  /** Keeps a short proof from asking for a long check. */
  void spend(long steps, ProofValue on) {
    stepsLeft -= steps;
    on.require(stepsLeft >= 0, "it takes more work to check than a proof of this size may");
  }

  void add(int[] sites, Statement statement) {
    bySites.computeIfAbsent(key(sites), key -> new ArrayList<>()).add(statement);
  }

  /** Returns the robots that just these sites are known to need for a latency. */
  int robotsNeeded(int[] sites, double latency) {
    return robotsNeeded(bySites.getOrDefault(key(sites), List.of()), latency);
  }

  static int robotsNeeded(List<Statement> statements, double latency) {
    return statements.stream()
        .filter(statement -> statement.latency >= latency)
        .mapToInt(statement -> statement.robots + 1)
        .reduce(1, Math::max);
  }

  private static IntList key(int[] sites) {
    return IntArrayList.wrap(Arrays.stream(sites).sorted().toArray());
  }
}
