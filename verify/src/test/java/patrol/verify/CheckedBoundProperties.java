package patrol.verify;

import net.jqwik.api.Tag;
import patrol.cyclic.bound.BoundProperties;

/** The solver's own tests of its bounds, with every witness and proof confirmed too. */
@Tag("long")
@org.junit.jupiter.api.Tag("long")
class CheckedBoundProperties extends BoundProperties implements Checkers {}
