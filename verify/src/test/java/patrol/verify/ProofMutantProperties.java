package patrol.verify;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import patrol.cyclic.bound.RawBounds;
import patrol.geometry.Sites;
import patrol.geometry.testing.Distances;
import patrol.geometry.testing.SubsetOracle;
import patrol.geometry.work.Indices;
import patrol.verify.proof.ProofCheck;

/**
 * Valid proofs of every step, damaged at random and held against other sites and fleets. Whatever
 * is still confirmed must be true. {@code -Dpatrol.mutants} sets how many each proof gets.
 */
class ProofMutantProperties {
  private static final int MUTANTS = Integer.getInteger("patrol.mutants", 10);
  private static final int MOST_ROBOTS = 5;
  private static final List<String> WORDS =
      List.of(
          "held-karp moats paths zones line exact cuts subtour comb stretch tolled at-most at-least"
              .split(" "));

  @Tag("long")
  @Property(tries = 60, seed = "71")
  void noConfirmedBoundExceedsTheOptimum(
      @ForAll Distances kind,
      @ForAll long seed,
      @ForAll @IntRange(min = 6, max = 11) int n,
      @ForAll @IntRange(min = 2, max = MOST_ROBOTS) int robots) {
    SplittableRandom random = new SplittableRandom(seed);
    Sites own = kind.generate(n, seed);
    int[] swapped = Indices.identity(n);
    swapped[0] = 1;
    swapped[1] = random.nextInt(2) * 2;
    List<Sites> sets = List.of(own, own.subset(swapped), kind.generate(n, seed + 1));
    List<double[]> optima =
        sets.stream().map(sites -> SubsetOracle.latencies(sites, MOST_ROBOTS)).toList();
    for (String proof : proofs(own, robots, 0.9 * optima.get(0)[robots])) {
      JsonObject valid = JsonParser.parseString(proof).getAsJsonObject();
      for (int mutant = 0; mutant < MUTANTS; mutant++) {
        int which = Math.max(0, random.nextInt(-5, sets.size()));
        double[] optimum = optima.get(which);
        ProofCheck check = ProofCheck.run(sets.get(which), mutate(valid, optimum, random));
        for (int fleet = 1; fleet <= MOST_ROBOTS; fleet++) {
          assertThat(Math.max(check.lowerBound(fleet), check.lowerBoundAnySchedule(fleet)))
              .isLessThanOrEqualTo(optimum[fleet]);
          assertThat(check.robotsLowerBound(optimum[fleet])).isLessThanOrEqualTo(fleet);
        }
        Statistics.collect(
            check
                .problem()
                .map(why -> why.contains("prove") ? "unproved" : "malformed")
                .orElse("confirmed"));
      }
    }
    Statistics.coverage(
        seen -> {
          seen.check("confirmed").percentage(share -> share > 5);
          seen.check("unproved").percentage(share -> share > 15);
        });
  }

  /** Half of the mutants also claim just too much, so that any gain from the damage shows. */
  private static String mutate(JsonObject valid, double[] optimum, SplittableRandom random) {
    JsonObject proof = valid.deepCopy();
    JsonArray claims = proof.getAsJsonArray("claims");
    JsonObject last = claims.get(claims.size() - 1).getAsJsonObject();
    if (random.nextInt(6) == 0) {
      last.addProperty("robots", random.nextInt(1, MOST_ROBOTS + 1));
    }
    if (random.nextBoolean()) {
      last.addProperty("latency", optimum[last.get("robots").getAsInt()]);
    }
    for (int edits = random.nextInt(4); edits > 0; edits--) {
      List<JsonElement> parts = new ArrayList<>();
      collect(proof, parts);
      JsonElement part = parts.get(random.nextInt(parts.size()));
      if (part instanceof JsonArray list) {
        edit(list, random);
      } else {
        List<String> names = List.copyOf(part.getAsJsonObject().keySet());
        String name = names.get(random.nextInt(names.size()));
        part.getAsJsonObject().add(name, changed(part.getAsJsonObject().get(name), random));
      }
    }
    return proof.toString();
  }

  private static void collect(JsonElement value, List<JsonElement> parts) {
    if (value instanceof JsonArray list && !list.isEmpty()) {
      parts.add(list);
      list.forEach(item -> collect(item, parts));
    } else if (value instanceof JsonObject object) {
      parts.add(object);
      object.asMap().values().forEach(item -> collect(item, parts));
    }
  }

  private static void edit(JsonArray list, SplittableRandom random) {
    int at = random.nextInt(list.size());
    switch (random.nextInt(8)) {
      case 0 -> list.remove(at);
      case 1 -> list.add(changed(list.get(at).deepCopy(), random));
      case 2 -> list.set(at, list.set(random.nextInt(list.size()), list.get(at)));
      case 3, 4 -> {
        long same = random.nextLong();
        list.asList().replaceAll(item -> changed(item, new SplittableRandom(same)));
      }
      default -> list.set(at, changed(list.get(at), random));
    }
  }

  private static JsonElement changed(JsonElement value, SplittableRandom random) {
    if (!(value instanceof JsonPrimitive primitive)) {
      return value;
    }
    if (primitive.isString()) {
      return new JsonPrimitive(WORDS.get(random.nextInt(WORDS.size())));
    }
    if (primitive.getAsString().matches("-?\\d+")) {
      return new JsonPrimitive(primitive.getAsInt() + random.nextInt(-2, 3));
    }
    double[] factors = {0, -1, 0.5, 0.99, 1 + 1e-9, 1.01, 1.2, 2, 100};
    return new JsonPrimitive(primitive.getAsDouble() * factors[random.nextInt(factors.length)]);
  }

  /** Returns the confirmed proof of each step's bound. */
  private static List<String> proofs(Sites sites, int robots, double floor) {
    List<String> proofs = new ArrayList<>();
    Checkers collecting =
        new Checkers() {
          @Override
          public void confirm(RawBounds.WrittenClaim written) {
            Checkers.super.confirm(written);
            proofs.add(written.proof());
          }
        };
    RawBounds.of(collecting, sites, robots, floor, 0, 1000);
    return proofs;
  }
}
