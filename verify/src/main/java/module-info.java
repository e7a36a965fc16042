import org.jspecify.annotations.NullMarked;

/** The simulator, the proof checker, the property-test kit and the paper's constructions. */
@NullMarked
@SuppressWarnings("requires-automatic")
module patrol.verify {
  requires transitive patrol.cyclic;
  requires it.unimi.dsi.fastutil.core;
  requires com.google.gson;

  exports patrol.verify;
  exports patrol.verify.kit;
  exports patrol.verify.paper;
  exports patrol.verify.proof;
}
