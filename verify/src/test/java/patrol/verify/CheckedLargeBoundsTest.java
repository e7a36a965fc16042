package patrol.verify;

import org.junit.jupiter.api.Tag;
import patrol.cyclic.bound.LargeBoundsTest;

/** The solver's own tests on larger sets, with every witness and proof confirmed too. */
@Tag("long")
class CheckedLargeBoundsTest extends LargeBoundsTest implements Checkers {}
