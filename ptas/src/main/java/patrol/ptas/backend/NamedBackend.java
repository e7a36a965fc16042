package patrol.ptas.backend;

import java.util.List;
import java.util.function.Function;
import patrol.geometry.InputException;
import patrol.ptas.TourRequest;
import patrol.ptas.TspBackend;
import patrol.ptas.backend.spi.BackendInput;
import patrol.ptas.backend.spi.BackendOutput;
import patrol.ptas.backend.spi.BuiltInBackend;
import patrol.ptas.backend.spi.TourMethod;

/** A built-in backend in the form that the library hands out. */
record NamedBackend(String name, TourMethod method, Function<BackendInput, BackendOutput> solver)
    implements TspBackend, BuiltInBackend {
  @Override
  public int[] tour(TourRequest request) {
    return run(request.input()).order();
  }

  @Override
  public BackendOutput run(BackendInput input) {
    if (input.prepared().travel().isDirected() && !List.of("local", "exact").contains(name)) {
      throw new InputException(
          "the backend "
              + name
              + " cannot take distances that differ by direction; use Backends.named(\"local\"), or use ReadOptions.withSymmetry(MAX, MEAN or MIN)");
    }
    if (method.dissects() && !input.metric().hasPoints()) {
      throw new InputException(
          "the backend "
              + name
              + " dissects space, and these sites have no coordinates; use Backends.named(\"local\") or Backends.named(\"christofides\")");
    }
    return solver.apply(input);
  }
}
