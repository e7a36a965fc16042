package patrol.ptas.bound.heldkarp;

/** Turns the subgradients of one ascent into changes of the penalties. */
public interface StepRule {

  /**
   * Moves the penalties by one step of a size. For a tour the subgradient is each site's degree
   * less two.
   */
  void move(double[] penalty, double[] subgradient, double size);
}
