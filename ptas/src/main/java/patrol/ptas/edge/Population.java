package patrol.ptas.edge;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Seeds;
import patrol.geometry.work.Tn;
import patrol.ptas.dp.Tally;
import patrol.ptas.guide.ChainedSearch;
import patrol.ptas.guide.Improved;
import patrol.ptas.guide.KickBudget;
import patrol.ptas.guide.Window;

/**
 * The DP as a merger of tours. In each generation every member is kicked at a temperature that
 * makes it worse on the whole, and the DP takes back the parts that are better. Members also merge
 * with one another, and their number falls as the budget runs out.
 */
public final class Population {
  private static final double TEMPERATURE = Tn.d("temp", 100);
  private static final double KICKS_PER_SITE = Tn.d("kps", 0.01);
  private static final double CROSS = Tn.d("cross", 0.5);
  private static final double PER = Tn.d("per", 1);
  private final Window window;
  private final Merger merger;
  private final int batch;

  public Population(Window window, int cap, Tally tally) {
    this.window = window;
    merger = new Merger(window, cap, tally);
    batch = (int) (6 + KICKS_PER_SITE * window.size());
  }

  public Improved run(KickBudget budget, long seed) {
    Execution execution = budget.execution();
    ChainedSearch search = new ChainedSearch(window, window.start());
    search.descend(execution);
    int[] start = search.order();
    int most = (int) Math.max(1, Math.min(Tn.i("most", 64), PER * budget.kicks() / window.size()));
    List<Improved> members =
        Collections.nCopies(
            budget.byClock() ? Math.max(most, execution.threads()) : most,
            new Improved(start, window.length(start), 0));
    long kicks = 0;
    int init = (int) (Tn.d("init", 0) * window.size());
    if (init > 0) {
      members =
          execution.map(
              members.size(),
              i -> {
                ChainedSearch s = new ChainedSearch(window, start);
                s.kick(init, Tn.d("itemp", 10), Seeds.random(seed, ~i), execution);
                return new Improved(s.order(), window.length(s.order()), 0);
              });
      kicks += (long) init * members.size();
    }
    for (int generation = 0; budget.spent(kicks) < 1; generation++) {
      double spent = budget.spent(kicks);
      int size =
          Math.min(
              members.size(),
              Math.max(
                  budget.byClock() ? execution.threads() : 1,
                  2 * (int) Math.ceil(most * (1 - Tn.d("fall", 0.9) * spent) / 2)));
      List<Improved> parents =
          members.stream().sorted(Comparator.comparingDouble(Improved::length)).toList();
      long stream = Seeds.derive(seed, generation);
      members =
          execution.map(
              size, i -> breed(parents, i, size, spent, Seeds.random(stream, i), execution));
      kicks += (long) size * batch;
      if (generation % 10 == 0) {
        Tn.log(
            "gen "
                + generation
                + " "
                + size
                + " kicks "
                + kicks
                + " "
                + parents.get(0).length()
                + " "
                + parents.get(parents.size() - 1).length());
      }
    }
    return members.stream().min(Comparator.comparingDouble(Improved::length)).orElseThrow();
  }

  private Improved breed(
      List<Improved> parents,
      int index,
      int survivors,
      double spent,
      SplittableRandom random,
      Execution execution) {
    Improved parent = parents.get(index);
    ChainedSearch search = new ChainedSearch(window, parent.order());
    search.kick(batch, TEMPERATURE * (1 - Tn.d("cool", 0) * spent), random, execution);
    int[] kicked = search.order();
    Improved child = new Improved(kicked, window.length(kicked), parent.dpGain());
    if (index == 0 || random.nextDouble() >= Tn.d("drift", 0) * (1 - spent)) {
      child = merger.merge(parent, child, random, execution);
    }
    // A member that leaves hands on what it found.
    for (int leaving = survivors + index; leaving < parents.size(); leaving += survivors) {
      child = merger.merge(child, parents.get(leaving), random, execution);
    }
    return parents.size() > 1 && random.nextDouble() < CROSS * Math.pow(spent, Tn.d("cp", 0))
        ? merger.merge(
            child,
            parents.get((index + 1 + random.nextInt(parents.size() - 1)) % parents.size()),
            random,
            execution)
        : child;
  }
}
