package patrol.ptas.bound.heldkarp;

/** Turns the subgradients of one climb into moves of the penalties. */
public interface StepRule {
  /** Moves the penalties, given how far each site's degree exceeds two. */
  void move(double[] penalty, double[] subgradient, double size);
}
