package patrol.ptas.bound.separation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patrol.geometry.index.Adjacency;
import patrol.ptas.bound.cuts.Strand;

/**
 * Orders the teeth of a comb into strands, and lengthens them into the handle and away from it. An
 * end takes the site that is tied to it most, as in Naddef and Thienel (2002), for as long as the
 * handle's border could move there and be crossed little more. It takes about linear time in the
 * strands. One thread may use it.
 */
final class StrandGrowth {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run gaps.

  /** A joint may add this to the crossings of the handle. A fork in a road adds 1. */
  private static final double MOST_RISE = 0.5;

  /** An end gives up after this many sites without such a joint. */
  private static final int PATIENCE = 6;

  /**
   * The most that a site can be tied. The sites of the tooth itself get this on top, to go first.
   */
  private static final double MOST_TIE = 2;

  /**
   * Within this many sites of a tooth, the order along a path of the tree may differ from that of
   * the tour.
   */
  private static final int SCATTER = 4;

  private final SupportGraph support;
  private final TreePaths treePaths;
  private final Adjacency adjacency;
  private final boolean[] inHandle;

  /** For each site, the number of the end that has it, or that negated if it is yet to take it. */
  private final int[] owner;

  /** The ends of this comb have the numbers above the first, up to the second. */
  private int earlier;

  private int ends;

  /** Takes marks of the handle, which the caller keeps. */
  StrandGrowth(SupportGraph support, TreePaths treePaths, boolean[] inHandle) {
    this.treePaths = treePaths;
    this.support = support;
    this.inHandle = inHandle;
    adjacency = support.adjacency;
    owner = new int[inHandle.length];
  }

  /**
   * Returns a strand for each tooth. They are disjoint, from the others too.
   *
   * @param onPaths whether a tooth that lies on one of the {@link TreePaths} follows it to its ends
   */
  List<Strand> grow(List<int[]> teeth, List<Strand> others, boolean onPaths) {
    earlier = ends++;
    owner[support.sites] = ends;
    others.forEach(strand -> Arrays.stream(strand.sites()).forEach(site -> owner[site] = ends));
    List<End> all = new ArrayList<>();
    for (int[] tooth : teeth) {
      all.add(new End(tooth, true));
      all.add(new End(tooth, false));
    }
    for (int i = 0; i < all.size(); i += 2) {
      start(all.get(i), all.get(i + 1), onPaths);
    }
    for (List<End> growing = new ArrayList<>(all); !growing.isEmpty(); ) {
      growing.removeIf(end -> !end.step());
    }
    List<Strand> strands = new ArrayList<>();
    for (int i = 0; i < all.size(); i += 2) {
      IntArrayList order = IntArrayList.wrap(IntArrays.reverse(all.get(i).kept()));
      order.addElements(order.size(), all.get(i + 1).kept());
      strands.add(
          new Strand(
              order.getInt(0) < order.topInt()
                  ? order.toIntArray()
                  : IntArrays.reverse(order.toIntArray())));
    }
    return strands;
  }

  /** Starts the two ends of a tooth at the sites where its halves meet. */
  private void start(End inner, End outer, boolean onPaths) {
    int a = inner.anchor(outer);
    int b = outer.anchor(inner);
    int way = Integer.signum(treePaths.place(b) - treePaths.place(a));
    Strand treePath =
        treePaths.of(a).filter(each -> treePaths.of(b).equals(Optional.of(each))).orElse(null);
    if (onPaths
        && treePath != null
        && Math.abs(treePaths.place(b) - treePaths.place(a)) <= SCATTER) {
      int before = treePath.at(treePaths.place(b) - way);
      if (inner.isFree(before) || outer.isFree(before)) {
        Stream.of(inner.half, outer.half)
            .flatMapToInt(Arrays::stream)
            .forEach(site -> owner[site] = 0);
        inner.follow(treePath, treePaths.place(b) - way, -way);
        outer.follow(treePath, treePaths.place(b), way);
        return;
      }
    }
    inner.add(a);
    outer.add(b);
  }

  /** One half of a tooth, and the sites that have been added to it. */
  private final class End {
    private final int number = ++ends;
    private final boolean inside;
    private final int[] half;
    private final IntArrayList sites = new IntArrayList();
    private final IntArrayList near = new IntArrayList();

    /** The most sites after which the border could lie. */
    private int kept = 1;

    private double rise;

    /** The path of the tree that it follows, if any, with its next place and direction there. */
    private @Nullable Strand treePath;

    private int next;
    private int way;

    End(int[] tooth, boolean inside) {
      this.inside = inside;
      half = Arrays.stream(tooth).filter(site -> inHandle[site] == inside).toArray();
      for (int site : half) {
        owner[site] = -number;
      }
    }

    /** Returns the site that is tied most to the other half. */
    int anchor(End other) {
      int best = half[0];
      for (int site : half) {
        best = tie(site, -other.number) > tie(best, -other.number) ? site : best;
      }
      return best;
    }

    void follow(Strand treePath, int from, int way) {
      this.treePath = treePath;
      this.way = way;
      next = from + way;
      owner[treePath.at(from)] = number;
      sites.add(treePath.at(from));
    }

    private boolean stepAlong(Strand treePath) {
      if (next < 0
          || next == treePath.size()
          || !isFree(treePath.at(next))
          || (inHandle[treePath.at(next)] != inside && sites.size() > SCATTER)) {
        return false;
      }
      owner[treePath.at(next)] = number;
      sites.add(treePath.at(next));
      next += way;
      kept = sites.size();
      return true;
    }

    private boolean isFree(int site) {
      return owner[site] == -number || Math.abs(owner[site]) <= earlier;
    }

    /** Tentatively moves a site to the other side of the handle's border. */
    private void add(int site) {
      for (int slot = adjacency.first(site); slot < adjacency.first(site + 1); slot++) {
        int other = adjacency.other(slot);
        boolean stays = inHandle[other] == inside && owner[other] != number;
        rise += stays ? support.weights[slot] : -support.weights[slot];
        if (stays && isFree(other) && !near.contains(other)) {
          near.add(other);
        }
      }
      owner[site] = number;
      sites.add(site);
    }

    /** Takes one more site, and tells whether to go on. */
    boolean step() {
      if (treePath != null) {
        return stepAlong(treePath);
      }
      int best = -1;
      double most = 0;
      for (int i = near.size() - 1; i >= 0; i--) {
        int site = near.getInt(i);
        if (!isFree(site)) {
          near.removeInt(i);
          continue;
        }
        double tie = tie(site, number) + (owner[site] == -number ? MOST_TIE : 0);
        best = tie > most ? site : best;
        most = Math.max(most, tie);
      }
      if (best < 0) {
        return false;
      }
      boolean own = owner[best] == -number;
      add(best);
      kept = own || rise <= MOST_RISE ? sites.size() : kept;
      return sites.size() - kept <= PATIENCE && sites.size() < TreePaths.MOST_STEPS;
    }

    private double tie(int site, int end) {
      double sum = 0;
      for (int slot = adjacency.first(site); slot < adjacency.first(site + 1); slot++) {
        sum += owner[adjacency.other(slot)] == end ? support.weights[slot] : 0;
      }
      return sum;
    }

    int[] kept() {
      return Arrays.copyOf(sites.elements(), kept);
    }
  }
}
