package org.graceful.plans.approval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.SplitMix64;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.change.Change;
import org.graceful.engine.routing.Loads;
import org.graceful.plans.InlinePlans;
import org.graceful.plans.check.CheckedChange;
import org.junit.jupiter.api.Test;

/** No order of declarations may change a load under an approval that stays valid. */
class ReorderingTest {
  private static final int SEEDS = Integer.getInteger("graceful.seeds", 60);
  private static final int REORDERINGS = 6;

  @Test
  void theSameFingerprintMeansTheSameLoadsInEveryState() {
    int kept = 0;
    int mattered = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      CheckedChange original = read(new GeneratedPlan(seed, 0).text());
      Map<String, Double> loads = loads(original);
      for (int reordering = 1; reordering <= REORDERINGS; reordering++) {
        String text = new GeneratedPlan(seed, reordering).text();
        CheckedChange reordered = read(text);
        if (Fingerprint.ofWritten(original).equals(Fingerprint.ofWritten(reordered))) {
          assertEquals(loads, loads(reordered), text);
          kept++;
        } else if (!loads.equals(loads(reordered))) {
          mattered++;
        }
      }
    }
    assertTrue(kept > SEEDS && mattered > 0, kept + " kept it, and " + mattered + " changed loads");
  }

  @Test
  void rangesThatCoverTheSameCountInTheirOrder() {
    String plan =
        """
        network n {
          protocol ospf
          router src router core1 router core2 router edge1 router edge2
          link S1 src -- core1 capacity 100G weight 10
          link S2 src -- core2 capacity 10G weight 10
          link E1 core1 -- edge1 capacity 100G weight 10 in area 1
          link E2 core2 -- edge2 capacity 100G weight 10 in area 1
          link E3 edge1 -- edge2 capacity 100G weight 10 in area 1
          %s %s
        }
        traffic t for n { src -> edge1 9G }
        change c on n { traffic t maintain link E2 }
        """;
    String one = "range one at core1 covers edge1, edge2";
    String tied = "range two at core2 covers edge1, edge2";
    String narrower = "range two at core2 covers edge1";

    assertNotEquals(
        Fingerprint.ofWritten(read(plan.formatted(one, tied))),
        Fingerprint.ofWritten(read(plan.formatted(tied, one))));
    assertEquals(
        Fingerprint.ofWritten(read(plan.formatted(one, narrower))),
        Fingerprint.ofWritten(read(plan.formatted(narrower, one))));
  }

  private static CheckedChange read(String text) {
    return InlinePlans.valid(text).changes().get(0);
  }

  /** To the bit per second, by the number of the state and the name of the channel. */
  private static Map<String, Double> loads(CheckedChange checked) {
    Change change = checked.change();
    Assessment order =
        new Assessor(change, Progress.NONE).assess(checked.writtenOrder().orElseThrow());
    List<Loads> states =
        Stream.concat(
                Stream.of(order.initial()), order.steps().stream().flatMap(step -> step.states()))
            .toList();
    Map<String, Double> all = new TreeMap<>();
    for (int at = 0; at < states.size(); at++) {
      Loads loads = states.get(at);
      String state = at + " ";
      change
          .network()
          .channels()
          .forEach(channel -> all.put(state + channel.label(), Math.rint(loads.load(channel))));
      all.put(state + "stranded", Math.rint(loads.stranded()));
    }
    return all;
  }

  /**
   * A backbone of r0 to r2, an area with r3 and r4 behind r0 and r1, and one with r5 behind r2. The
   * seed decides what the plan says. The reordering decides only in which order, and 0 leaves it.
   */
  private static final class GeneratedPlan {
    private final Random content;
    private final Random order;
    private final boolean reorders;
    private final boolean isis;

    GeneratedPlan(int seed, int reordering) {
      content = SplitMix64.random(seed, 0);
      order = SplitMix64.random(seed, reordering + 1);
      reorders = reordering > 0;
      isis = seed % 3 == 0;
    }

    /** Shuffles only some of the lists, so that many reorderings keep the fingerprint. */
    private String any(String separator, List<String> parts) {
      List<String> shuffled = new ArrayList<>(parts);
      if (reorders && order.nextInt(3) == 0) {
        Collections.shuffle(shuffled, order);
      }
      return String.join(separator, shuffled);
    }

    private String any(String... parts) {
      return any(", ", List.of(parts));
    }

    private String pick(String... words) {
      return words[content.nextInt(words.length)];
    }

    private String maybe(String words) {
      return pick(words, "");
    }

    private String in(int area) {
      return area == 0 ? "" : isis ? " in level 1" : " in area " + area;
    }

    private String link(String name, int from, int to, int area) {
      return "link %s r%s -- r%s capacity %s weight %s / %s%s%s"
          .formatted(
              name,
              from,
              to,
              pick("10G", "40G"),
              pick("1", "1", "2"),
              pick("1", "2"),
              in(area),
              pick("", "", " srlg duct"));
    }

    private String router(int number) {
      return "router r%s platform %s%s%s"
          .formatted(
              number,
              pick("junos", "sros", "eos"),
              pick("", "", "", "", "", "", " paths 1", " paths 2"),
              isis ? pick("", "", " leaks both", " leaks none") : "");
    }

    private List<String> links() {
      List<String> links =
          new ArrayList<>(
              List.of(
                  link("a", 0, 2, 0),
                  link("b", 1, 2, 0),
                  link("c", 0, 3, 1),
                  link("d", 1, 4, 1),
                  link("e", 3, 4, 1),
                  link("f", 2, 5, 2),
                  link("g", 0, 2, 0),
                  maybe(link("h", 4, 5, isis ? 0 : 1))));
      links.add("link m0 r0 \"e1\" -- r1 capacity 40G weight 1 port p srlg duct");
      links.add("link m1 r0 \"e1\" -- r1 capacity 40G weight 1 port p" + in(1));
      links.add(
          "link bundle r1 -- r2 weight 1 %s { %s }"
              .formatted(
                  pick("", "minimum members 3", "minimum capacity 30G"),
                  any(
                      " ",
                      List.of(
                          "member x capacity 10G",
                          "member y capacity 40G",
                          "member z capacity 10G"))));
      IntStream.range(0, 3)
          .forEach(
              router ->
                  links.add(
                      "link lan%s r%s -- ix capacity 10G weight %s"
                          .formatted(router, router, pick("1", "2"))));
      return links;
    }

    private List<String> borders() {
      Supplier<String> cost = () -> pick("", " cost lowest", " cost 3");
      return List.of(
          maybe(
              "range one at %s covers r3, r4".formatted(any("r0" + cost.get(), "r1" + cost.get()))),
          maybe("range two at r1 covers " + pick("r3, r4", "r3")),
          maybe("range three at r0 covers r3"),
          isis ? "" : maybe("stub area 1 at r0 default 5"),
          isis ? "" : maybe("stub area 1 no summaries"),
          "destination out at " + any("r3 capacity 40G", "r2", "r5"));
    }

    String text() {
      List<String> demands = new ArrayList<>();
      for (String to : List.of("r0", "r1", "r2", "r3", "r4", "r5", "out")) {
        IntStream.range(0, 6)
            .filter(from -> !to.equals("r" + from))
            .forEach(
                from -> demands.add("r%s -> %s %sM".formatted(from, to, 1 + content.nextInt(900))));
      }
      List<String> targets =
          Stream.of("link m0", "link c", "srlg duct", "port p", "member y of bundle", "router r1")
              .filter(target -> content.nextInt(3) == 0)
              .toList();
      List<String> jobs =
          new ArrayList<>(List.of("migrate to w", pick("", "", "avoid microloops")));
      targets.forEach(target -> jobs.add("maintain " + target));
      return """
          network n {
          protocol %s
          %s
          lan ix
          port p on r0 "e1" capacity 40G
          %s
          %s
          }
          traffic t for n { %s }
          weights w for n { %s }
          change c on n {
          traffic t
          %s
          order { set r0 -> r1 via m1 set r3 -> r4 %s }
          }
          """
          .formatted(
              isis ? "isis level 2" : "ospf",
              any("\n", IntStream.range(0, 6).mapToObj(this::router).toList()),
              any("\n", links()),
              any("\n", borders()),
              any("\n", demands),
              any(" ", List.of("r0 -> r1 via m1 weight 4", "r3 -> r4 weight 7")),
              any("\n", jobs),
              targets.stream()
                  .map(target -> "down " + target + " up " + target)
                  .collect(Collectors.joining(" ")));
    }
  }
}
