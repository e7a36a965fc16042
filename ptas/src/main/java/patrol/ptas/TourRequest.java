package patrol.ptas;

import patrol.geometry.Sites;
import patrol.ptas.job.Job;

/** What a backend is asked. */
public final class TourRequest {
  private final Sites sites;
  private final Job job;

  /**
   * Wraps a job of the solver.
   *
   * @hidden
   */
  @SuppressWarnings("exports")
  public TourRequest(Sites sites, Job job) {
    this.sites = sites;
    this.job = job;
  }

  /** Returns the sites to visit: one group of the input, renumbered from 0. */
  public Sites sites() {
    return sites;
  }

  /** Returns the gap to the optimum that the user asked for. */
  public double eps() {
    return job.session().eps();
  }

  /**
   * Returns 0 on the first call for these sites, and one more each time that the gap stayed too
   * wide.
   */
  public int effort() {
    return job.effort();
  }

  /** Returns the seed for any random choices. */
  public long seed() {
    return job.seed();
  }

  /**
   * Tells whether the time is up or the run was cancelled, so that the best tour so far is wanted.
   */
  public boolean shouldStop() {
    return job.execution().shouldStop();
  }

  /**
   * Returns what the built-in backends work on.
   *
   * @hidden
   */
  @SuppressWarnings("exports")
  public Job job() {
    return job;
  }
}
