package patrol.ptas.backend.spi;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.ptas.bound.heldkarp.SiteAnalysis;
import patrol.ptas.window.Candidates;

/**
 * What the backend's calls and the bounds on one set of sites share. Each part is made when first
 * asked for. One thread at a time may use it.
 */
public final class PreparedSites {
  private record Ranked(int wanted, int ascents, Candidates candidates) {}

  private final Metric metric;
  private final Optional<Direction> direction;
  private @Nullable SiteAnalysis analysis;
  private @Nullable Ranked ranked;

  public PreparedSites(Metric metric) {
    this(metric, Optional.empty());
  }

  public PreparedSites(Metric metric, Optional<Direction> direction) {
    this.metric = metric;
    this.direction = direction;
  }

  /** Returns the distances that robots travel, which may be directed. */
  public Metric travel() {
    return direction.isPresent() ? direction.get().sites().metric() : metric;
  }

  public Optional<Direction> direction() {
    return direction;
  }

  /** Returns the symmetric distances, on which the analysis is made. */
  public Metric metric() {
    return metric;
  }

  public SiteAnalysis analysis(Execution execution) {
    if (analysis == null) {
      analysis = new SiteAnalysis(metric, execution);
    }
    return analysis;
  }

  public Optional<SiteAnalysis> analysisIfMade() {
    return Optional.ofNullable(analysis);
  }

  /** Returns the candidate edges, which are ranked anew only if the penalties have changed. */
  public Candidates candidates(int wanted, Execution execution) {
    SiteAnalysis known = analysis(execution);
    if (ranked == null || ranked.wanted() != wanted || ranked.ascents() != known.level()) {
      ranked = new Ranked(wanted, known.level(), Candidates.of(known, wanted, execution));
    }
    return ranked.candidates();
  }
}
