package org.graceful.tickets.runbook;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.graceful.engine.network.Router;
import org.graceful.tickets.platform.ConfigEdit;
import org.graceful.tickets.platform.ConfigLines;
import org.graceful.tickets.platform.Dialect;
import org.graceful.tickets.platform.MissingFactException;
import org.graceful.tickets.platform.RouterInterface;

/**
 * What is done on one router.
 *
 * @param edit without lines if there is only something to verify, or no command is known
 * @param words what a person must do, since no command does it or none is known; otherwise empty
 * @param checks show commands
 * @param inShell whether they are for a Linux shell, and not for the router's own prompt
 * @param expectations what they should show
 * @param gaps why commands are missing
 */
public record Instruction(
    Router router,
    ConfigEdit edit,
    String words,
    List<String> checks,
    boolean inShell,
    List<Expectation> expectations,
    List<String> gaps) {
  /** The expectations for people; empty if there are none. */
  public String outcome() {
    return expectations.stream().map(Expectation::describe).collect(Collectors.joining("; "));
  }

  /** Collects the parts, and the reasons why some of them cannot be written. */
  static final class Builder {
    private final Router router;
    private final Supplier<Dialect> platform;
    private final Set<String> checks = new LinkedHashSet<>();
    private final Set<String> gaps = new LinkedHashSet<>();
    private ConfigEdit edit = ConfigEdit.NONE;
    private String words = "";
    private boolean inShell;

    Builder(Router router, Supplier<Dialect> platform) {
      this.router = router;
      this.platform = platform;
    }

    /**
     * Adds the statements as one edit or, if the plan says too little for them, the plain words.
     */
    Builder enter(Function<Dialect, List<ConfigLines>> statements, String plainWords) {
      return run(dialect -> dialect.edit(statements.apply(dialect)), plainWords);
    }

    /** Ends with saving the configuration; empty on a platform whose commit does that. */
    Optional<Instruction> save() {
      run(ConfigEdit::saving, "Save the configuration.");
      return edit.lines().isEmpty() && words.isEmpty()
          ? Optional.empty()
          : Optional.of(expect(List.of()));
    }

    private Builder run(Function<Dialect, ConfigEdit> commands, String plainWords) {
      ask(commands).ifPresentOrElse(known -> edit = known, () -> words = plainWords);
      return this;
    }

    /** Adds work that no command does. */
    Builder inWords(String work) {
      words = work;
      return this;
    }

    /** Adds a show command, if the plan says enough for it. */
    Builder show(Function<Dialect, String> line) {
      ask(line).ifPresent(checks::add);
      return this;
    }

    Builder showAll(Function<Dialect, List<String>> lines) {
      ask(lines).ifPresent(checks::addAll);
      return this;
    }

    /** Adds the command for an interface's traffic and errors, which goes with no other kind. */
    Builder showCounters(RouterInterface attachment) {
      Optional<String> shell =
          ask(dialect -> dialect.countersInShell(attachment)).flatMap(Function.identity());
      inShell |= shell.isPresent();
      return show(dialect -> shell.orElseGet(() -> dialect.showInterface(attachment)));
    }

    /**
     * Ends with an interface that is enabled, or shut in the words that the router has for that.
     */
    Instruction expectSwitched(RouterInterface attachment, boolean enabled) {
      return expect(
          enabled
              ? new Expectation.Enabled(attachment)
              : new Expectation.Shut(attachment, ask(dialect -> dialect.shutState(attachment))));
    }

    /** Ends with what the show commands should show. */
    Instruction expect(Expectation outcome) {
      return expect(List.of(outcome));
    }

    Instruction expect(List<Expectation> outcomes) {
      String prefix = edit.session().showPrefix();
      List<String> typed = checks.stream().map(check -> prefix + check).toList();
      return new Instruction(
          router, edit, words, typed, inShell, List.copyOf(outcomes), List.copyOf(gaps));
    }

    private <T> Optional<T> ask(Function<Dialect, T> question) {
      try {
        return Optional.of(question.apply(platform.get()));
      } catch (MissingFactException missing) {
        gaps.add(missing.reason());
        return Optional.empty();
      }
    }
  }
}
