package patrol.cyclic;

import java.util.List;
import java.util.Optional;

/** A closed tour of all the sites, and what was proved about it. Immutable. */
public final class Tour {
  private final Cycle cycle;
  private final Optional<Certificate> certificate;
  private final Optional<String> fault;
  private final List<String> skipped;
  private final BackendReport report;

  Tour(CyclicSchedule ofOneRobot) {
    cycle = ofOneRobot.cycles().get(0);
    certificate = ofOneRobot.certificate();
    fault = ofOneRobot.fault();
    skipped = ofOneRobot.skipped();
    report = ofOneRobot.report();
  }

  /** Returns the sites in the order of their visits, from site 0. */
  public int[] order() {
    return cycle.sites();
  }

  /** Returns the length. */
  public double length() {
    return cycle.length();
  }

  /**
   * Returns the proved gap to the best tour, unless the bound was turned off or there is a {@link
   * #fault}.
   */
  public Optional<Certificate> certificate() {
    return certificate;
  }

  /**
   * Describes a bug in patrol, if the run met one: a lower bound above a known schedule. The result
   * is then valid, but has no certificate.
   */
  public Optional<String> fault() {
    return fault;
  }

  /**
   * Says what the run would have tried next and could not on this machine, as its LP solver did not
   * load. The result is then still true, but its gap may be wider.
   */
  public List<String> skipped() {
    return skipped;
  }

  /** Returns what the backend did. */
  public BackendReport report() {
    return report;
  }
}
