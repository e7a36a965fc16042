package patrol.geometry.ground.roads;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import patrol.geometry.ground.plane.ShapeParts;
import patrol.geometry.io.parsed.Tags;

class AccessRulesTest {
  private static final LineString LINE =
      ShapeParts.FACTORY.createLineString(
          new Coordinate[] {new Coordinate(0, 0), new Coordinate(1, 0), new Coordinate(2, 0)});

  private static Map<String, String> tags(String text) {
    return Stream.of(text.split(" "))
        .filter(tag -> !tag.isEmpty())
        .map(tag -> tag.split("=", 2))
        .collect(Collectors.toMap(tag -> tag[0], tag -> tag[1]));
  }

  /**
   * Returns a sign for a car, a bicycle and a pedestrian: = for both ways, > or < for one, x for
   * closed and | for a barrier.
   */
  private static String signs(Tags tags) {
    LineString line = (LineString) LINE.copy();
    line.setUserData(tags);
    return Stream.of(AccessRules.CAR, AccessRules.BIKE, AccessRules.FOOT)
        .map(rules -> rules.open(List.of(line)))
        .map(
            open ->
                open.isEmpty()
                    ? "x"
                    : open.size() > 1 ? "|" : "" + "x><=".charAt(open.get(0).flags() & 3))
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      highway=residential, '', ===
      highway=motorway, '', >xx
      highway=trunk motorroad=yes, '', =xx
      highway=track, '', x==
      highway=track motor_vehicle=yes, '', ===
      highway=footway, '', xx=
      highway=footway access=yes, '', xx=
      highway=footway bicycle=designated, '', x==
      highway=construction foot=yes, '', xxx
      highway=service access=private, '', xxx
      highway=service access=no foot=yes, '', xx=
      highway=service access=destination, '', ===
      highway=service access=agricultural;destination, '', ===
      highway=service vehicle=no bicycle=yes, '', x==
      highway=service motor_vehicle=no motorcar=yes, '', ===
      highway=primary oneway=yes, '', >>=
      highway=primary oneway=-1 oneway:bicycle=no, '', <==
      highway=primary oneway=yes cycleway:left=opposite_lane, '', >==
      highway=primary junction=roundabout, '', >>=
      highway=primary oneway=reversible, '', xx=
      highway=steps oneway:foot=yes, '', xx>
      highway=service, barrier=gate, ===
      highway=service, barrier=gate locked=yes, |||
      highway=service, barrier=gate access=private foot=yes, ||=
      highway=service, barrier=bollard, |==
      highway=service, barrier=bollard access=yes, ===
      highway=service, barrier=stile, ||=
      """)
  void tagsOpenAndCloseAWay(String way, String barrier, String expected) {
    assertThat(
            signs(
                new Tags(
                    tags(way),
                    new long[0],
                    barrier.isEmpty() ? Map.of() : Map.of(1, tags(barrier)))))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      highway=Residential oneway=True # >>=
      highway=["residential","steps"] # xx=
      highway=service access=["yes","private"] # xxx
      highway=primary other_tags="lanes"=>"2","oneway"=>"-1" # <<=
      fclass=primary oneway=F bridge=F # >>=
      fclass=primary oneway=T # <<=
      fclass=track_grade2 oneway=B # x==
      oneway=T # >>=
      highway=primary oneway=nan # ===
      """)
  void soDoThePropertiesThatGisProgramsWrite(String properties, String expected) {
    assertThat(
            signs(
                Tags.ofProperties(
                    Tags.KEYS.stream().map(tags(properties)::get).toArray(String[]::new))))
        .isEqualTo(expected);
  }
}
