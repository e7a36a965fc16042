package patrol.ptas.backend;

import patrol.ptas.TourRequest;
import patrol.ptas.TspBackend;
import patrol.ptas.call.BackendInput;
import patrol.ptas.call.BackendOutput;
import patrol.ptas.call.BuiltInBackend;

/** A built-in backend in the form that the library hands out. */
record NamedBackend(String name, BuiltInBackend method) implements TspBackend, BuiltInBackend {
  @Override
  public int[] tour(TourRequest request) {
    return run(request.input()).order();
  }

  @Override
  public BackendOutput run(BackendInput input) {
    return method.run(input);
  }
}
