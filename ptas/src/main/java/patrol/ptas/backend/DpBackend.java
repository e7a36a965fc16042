package patrol.ptas.backend;

import patrol.ptas.call.BackendInput;
import patrol.ptas.call.BackendOutput;
import patrol.ptas.call.BuiltInBackend;
import patrol.ptas.refine.Refinement;

/** The quadtree DP with no local search: a {@link Refinement}. */
record DpBackend(BackendOptions options) implements BuiltInBackend {
  @Override
  public BackendOutput run(BackendInput input) {
    input.requirePoints("dp");
    return new Refinement(input, options.pinned()).run();
  }
}
