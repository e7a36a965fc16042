package patrol.ptas.backend.spi;

/** A backend of the library's own, which reports how it came by its tour. */
public interface BuiltInBackend {
  TourMethod method();

  BackendOutput run(BackendInput input);
}
