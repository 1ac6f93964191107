package org.graceful.importers.ios;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graceful.importers.device.Shaper;
import org.graceful.importers.syntax.Line;
import org.jspecify.annotations.Nullable;

/**
 * The policy maps of IOS, IOS XR, NX-OS and EOS, and EOS's QoS profiles, as far as they limit all
 * that an interface sends.
 */
public final class PolicyMaps {
  private static final String DEFAULT_CLASS = "class-default";
  private static final String PROFILE = "profile";

  /** No platform nests policies deeper. */
  private static final int DEEPEST = 4;

  private static final String TYPED_NAME = "(?: type (\\S+))?(?: match-first)? (\\S+) ?(.*)";
  private static final Pattern POLICY = Pattern.compile("(no )?policy(?:-map)?" + TYPED_NAME);
  private static final Pattern QOS_PROFILE = Pattern.compile("(no )?qos (profile) (\\S+)()");
  private static final Pattern CLASS = Pattern.compile("(no )?class" + TYPED_NAME);
  private static final Pattern CHILD = Pattern.compile("service-policy" + TYPED_NAME);
  private static final Pattern QUEUE = Pattern.compile("(?:[um]c-)?tx-queue .*");

  /** What a policy holds, by which its end is told where indentation is lost. */
  private static final Pattern IN_POLICY =
      Pattern.compile(
          "(?:no )?(?:class|shape|police|service-policy|bandwidth|priority|set|queue-\\S+|random-detect|fair-queue"
              + "|description|exit|(?:conform|exceed|violate)\\S*|(?:[um]c-)?tx-queue|qos (?:trust|cos|dscp))(?: .*)?");

  private static final Pattern SHAPE =
      Pattern.compile("shape (?:ave\\w* |min \\S+ (?:\\S+ )?max |(?=\\d|percent))(.*)");
  private static final Pattern SHAPE_OPTION =
      Pattern.compile("shape (?:adaptive|fecn-adapt|fr-voice-adapt|max-buffers).*");
  private static final Pattern PASSES_EXCESS =
      Pattern.compile("(?:exceed|violate)(?:-action)? (?!drop)");
  private static final Pattern POLICER_ACTION = Pattern.compile("(?:conform|exceed|violate).*");

  /** By type and name, the statements of each class. */
  private final Map<String, Map<String, List<String>>> policies = new HashMap<>();

  private @Nullable Map<String, List<String>> openPolicy;
  private @Nullable List<String> openClass;

  /** Takes in the policies of one file. */
  public void read(List<Line> lines) {
    openPolicy = null;
    int indent = 0;
    boolean indented = false;
    for (Line line : lines) {
      if (line.isComment()) {
        continue;
      }
      String text = String.join(" ", line.words());
      Matcher header = (text.contains("qos profile ") ? QOS_PROFILE : POLICY).matcher(text);
      if (header.matches()) {
        indent = Math.max(0, line.indent());
        indented = false;
        open(header);
      } else if (line.indent() > indent && !text.startsWith("interface ")) {
        indented = true;
        add(text);
      } else if ((!indented || line.indent() == Line.UNKNOWN)
          && IN_POLICY.matcher(text).matches()) {
        add(text);
      } else {
        openPolicy = null;
      }
    }
  }

  private void open(Matcher header) {
    String key = key(header.group(2), header.group(3));
    openPolicy = null;
    openClass = null;
    if (header.group(1) != null) {
      policies.remove(key);
      return;
    }
    openPolicy = policies.computeIfAbsent(key, name -> new HashMap<>());
    // IOS XR's formal form goes on in the same line.
    add(PROFILE.equals(header.group(2)) ? "class " + DEFAULT_CLASS : header.group(4));
  }

  private void add(String text) {
    if (openPolicy == null) {
      return;
    }
    Matcher header = CLASS.matcher(text);
    if (header.matches() && header.group(1) != null) {
      openPolicy.remove(header.group(3));
    } else if (header.matches()) {
      openClass = openPolicy.computeIfAbsent(header.group(3), name -> new ArrayList<>());
      openClass.add(header.group(4));
    } else if (QUEUE.matcher(text).matches()) {
      openClass = null;
    } else if (openClass != null && text.startsWith("no ")) {
      String keyword = text.split(" ")[1];
      openClass.removeIf(statement -> statement.startsWith(keyword));
    } else if (openClass != null) {
      openClass.add(text);
    }
  }

  private static String key(@Nullable String type, String name) {
    return (type == null || type.matches("|quality-of-service") ? "qos" : type) + " " + name;
  }

  /** What a policy of that type, which may be empty, does to the interface that it is put on. */
  public Shaper ofPolicy(String type, String name) {
    return limit(key(type, name), DEEPEST);
  }

  Shaper ofProfile(String name) {
    return ofPolicy(PROFILE, name);
  }

  private Shaper limit(String key, int depth) {
    Map<String, List<String>> classes = policies.get(key);
    if (classes == null || depth == 0) {
      // NX-OS does not show its own policies, which shape nothing.
      return key.matches("queuing default-.*policy") ? Shaper.NONE : Shaper.UNREAD;
    }
    List<String> others = classes.get(DEFAULT_CLASS);
    if (others == null) {
      return Shaper.NONE;
    }
    if (classes.size() == 1) {
      return limit(others, depth);
    }
    // With a limit on every class, what gets through depends on the mix of the traffic.
    return classes.values().stream().map(PolicyMaps::ownLimit).anyMatch(Shaper.NONE::equals)
        ? Shaper.NONE
        : Shaper.UNREAD;
  }

  private Shaper limit(List<String> statements, int depth) {
    return ownLimit(statements)
        .and(
            statements.stream()
                .map(CHILD::matcher)
                .filter(Matcher::matches)
                .reduce((older, newer) -> newer)
                .map(child -> limit(key(child.group(1), child.group(2)), depth - 1))
                .orElse(Shaper.NONE));
  }

  private static Shaper ownLimit(List<String> statements) {
    Shaper shaper = Shaper.NONE;
    StringBuilder policer = new StringBuilder();
    for (String statement : statements) {
      Matcher shape = SHAPE.matcher(statement);
      if (shape.matches()) {
        shaper = Shaper.parse(shape.group(1), 1);
      } else if (statement.startsWith("shape rate ")) {
        shaper = Shaper.parse(statement.substring("shape rate ".length()), 1e3);
      } else if (statement.startsWith("shape ") && !SHAPE_OPTION.matcher(statement).matches()) {
        shaper = Shaper.UNREAD;
      } else if (statement.startsWith("police ")) {
        policer = new StringBuilder(statement);
      } else if (!policer.isEmpty() && POLICER_ACTION.matcher(statement).matches()) {
        policer.append(' ').append(statement);
      }
    }
    return policer.isEmpty() ? shaper : shaper.and(ofPolicer(policer.toString()));
  }

  /** A policer drops what is over its rate, unless it is told to mark or to send it. */
  private static Shaper ofPolicer(String text) {
    if (text.contains(" pir ") || text.contains(" peak-rate ")) {
      return Shaper.UNREAD;
    }
    if (PASSES_EXCESS.matcher(text).find()) {
      return text.contains(" drop") ? Shaper.UNREAD : Shaper.NONE;
    }
    return Shaper.parse(text.replaceFirst("police (?:cir |rate )?", ""), 1);
  }
}
