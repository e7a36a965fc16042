import org.jspecify.annotations.NullMarked;

/** Sites, their readers and their minimum spanning trees. */
@NullMarked
@SuppressWarnings({"module", "requires-automatic", "requires-transitive-automatic"})
module patrol.geometry {
  requires transitive org.jspecify;
  requires transitive org.locationtech.jts;
  requires it.unimi.dsi.fastutil.core;
  requires org.apache.commons.csv;
  requires com.google.gson;
  requires java.xml;
  requires org.apache.commons.compress;
  requires proj4j;
  requires com.google.protobuf;

  exports patrol.geometry;
  exports patrol.geometry.ground;
  exports patrol.geometry.io;
  exports patrol.geometry.mst;
  exports patrol.geometry.generate to
      patrol.verify;
  exports patrol.geometry.index to
      patrol.ptas,
      patrol.cyclic;
  exports patrol.geometry.metric to
      patrol.ptas,
      patrol.cyclic,
      patrol.verify;
  exports patrol.geometry.io.text to
      patrol.ptas,
      patrol.cyclic,
      patrol.verify;
  exports patrol.geometry.work to
      patrol.ptas,
      patrol.cyclic,
      patrol.verify;
}
