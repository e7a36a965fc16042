package patrol.cli.write;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import patrol.cli.console.Units;
import patrol.verify.sweep.BagGraph;
import patrol.verify.sweep.Circuit;
import patrol.verify.sweep.Construction;
import patrol.verify.sweep.Interval;

/** The stages of the conversion to a cyclic schedule, in words. */
public final class Explanation {
  private Explanation() {}

  /** Names an end as the paper does: A for left, B for right. */
  public static String end(int end) {
    return (end % 2 == 0 ? "A" : "B") + end / 2;
  }

  private static String ends(List<Integer> ends) {
    return ends.stream().map(Explanation::end).collect(Collectors.joining(" "));
  }

  public static List<String> of(Construction construction) {
    List<String> lines =
        new ArrayList<>(
            List.of("1. Shrinking the window from 0 to " + Units.number(construction.window())));
    for (int robot = 0; robot < construction.intervals().size(); robot++) {
      Interval interval = construction.intervals().get(robot);
      String left = Units.number(interval.left());
      String right = Units.number(construction.window() - interval.right());
      String span = "from " + left + " to " + right + ", sites " + interval.sites();
      lines.add("   robot " + robot + ": " + (interval.isEmpty() ? "empty, so it is spare" : span));
    }
    BagGraph bags = construction.bags();
    lines.add("2. Bag graph. The ends in one bag are adjacent in the shortcut graph");
    for (int bag = 0; bag < bags.bags(); bag++) {
      if (!bags.contents(bag).isEmpty()) {
        String side = bag % 2 == 0 ? "left" : "right";
        lines.add("   " + side + " bag of robot " + bag / 2 + ": " + ends(bags.contents(bag)));
      }
    }
    lines.add("3. Decomposition, which gives the blue edges of the patrol graph");
    for (List<Integer> group : construction.groups()) {
      String shape = List.of("spare edge", "2-path", "claw").get(group.size() - 1);
      lines.add("   " + shape + ": " + ends(group));
    }
    lines.add("4. Eulerizing, bichromatic cycles and robot allocation");
    for (Circuit circuit : construction.circuits()) {
      String walk =
          circuit.walk().stream()
              .map(end -> end(end) + "-" + end(end ^ 1))
              .collect(Collectors.joining(" "));
      int edges = circuit.walk().size();
      String robots = Units.count(circuit.robotsInProof(construction.useful()), "robot");
      lines.add(
          "   case %s: %s; %s duplicated, length at most %s L, %s in the proof"
              .formatted(
                  circuit.proofCase(), walk, edges - circuit.robots().size(), edges, robots));
    }
    return lines;
  }
}
