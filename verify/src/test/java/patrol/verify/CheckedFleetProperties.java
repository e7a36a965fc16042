package patrol.verify;

import net.jqwik.api.Tag;
import patrol.cyclic.bound.FleetProperties;

/** The solver's own tests of the fewest robots, with every witness and proof confirmed too. */
@Tag("long")
@org.junit.jupiter.api.Tag("long")
class CheckedFleetProperties extends FleetProperties implements Checkers {}
