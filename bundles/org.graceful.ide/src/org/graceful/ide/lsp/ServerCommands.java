package org.graceful.ide.lsp;

import com.google.gson.JsonElement;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.graceful.dsl.source.Sources;
import org.graceful.ide.PlanSnapshot;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.plans.done.DoneException;
import org.graceful.plans.done.MarkDone;
import org.graceful.plans.done.NetworkHandling;
import org.graceful.plans.status.ChangeStatus;
import org.graceful.plans.status.StatusTable;
import org.graceful.text.InputException;
import org.graceful.text.file.TextFile;

/** The commands that an editor can have the server run. Each takes the address of a plan first. */
record ServerCommands(Connection connection, OpenPlanChecks checks) {
  /** Then the change's name. */
  static final String DONE = "graceful.done";

  /** Its result is the Markdown table of all changes around the plan. */
  static final String STATUS = "graceful.status";

  private static final String UPDATE = "Update the network";
  private static final String KEEP = "Keep the network as it is";

  CompletableFuture<Object> run(ExecuteCommandParams call) {
    List<String> arguments =
        Objects.requireNonNullElse(call.getArguments(), List.of()).stream()
            .map(
                each ->
                    each instanceof JsonElement json && json.isJsonPrimitive()
                        ? json.getAsString()
                        : "")
            .toList();
    CompletableFuture<Object> answer = new CompletableFuture<>();
    PlanSnapshot plans = connection.plans(answer::isCancelled);
    return answer.completeAsync(
        () -> {
          Path plan =
              arguments.stream()
                  .findFirst()
                  .flatMap(LspConversions::path)
                  .orElseThrow(() -> refusal("The first argument must be the address of a plan."));
          if (call.getCommand().equals(STATUS)) {
            return status(plan, plans);
          } else if (!call.getCommand().equals(DONE) || arguments.size() < 2) {
            throw refusal("The commands are " + STATUS + " PLAN and " + DONE + " PLAN CHANGE.");
          }
          return markDone(plan, arguments.get(1), NetworkHandling.AUTOMATIC, plans);
        },
        connection.workers());
  }

  private String status(Path plan, PlanSnapshot plans) {
    List<ChangeStatus> changes =
        connection.plansAround(plan, plans.progress()).stream()
            .distinct()
            .flatMap(
                file ->
                    ChangeStatus.allIn(plans.check(file, Depth.FULL), plans.progress()).stream())
            .toList();
    return new StatusTable(changes, Instant.now(), file -> String.valueOf(file.getFileName()))
        .markdown();
  }

  /** It writes to the disk, since several files must change together. Editors reload them. */
  private String markDone(Path plan, String change, NetworkHandling handling, PlanSnapshot plans) {
    try {
      CheckedFile file = plans.checker().check(plan, Sources.DISK, Depth.FULL, plans.progress());
      MarkDone done =
          MarkDone.prepare(
              plans.checker(),
              file,
              change,
              LocalDate.now(ZoneOffset.UTC),
              handling,
              plans.progress());
      for (Path written : done.files()) {
        if (Files.exists(written) && !plans.text(written).equals(TextFile.read(written).text())) {
          throw refusal("Save " + written.getFileName() + " first.");
        }
      }
      done.write();
      checks.changedOutside(done.files().stream());
      String report = String.join("\n", done.report());
      connection.client().showMessage(new MessageParams(MessageType.Info, report));
      return report;
    } catch (DoneException obstacle) {
      return markDone(plan, change, choice(obstacle, handling), plans);
    } catch (InputException failure) {
      throw refusal(String.valueOf(failure.getMessage()));
    }
  }

  private NetworkHandling choice(DoneException obstacle, NetworkHandling tried) {
    String problem = "The change was not marked done. " + obstacle.getMessage();
    if (!obstacle.needsChoice() || tried != NetworkHandling.AUTOMATIC) {
      throw refusal(problem);
    }
    ShowMessageRequestParams question =
        new ShowMessageRequestParams(
            List.of(new MessageActionItem(KEEP), new MessageActionItem(UPDATE)));
    question.setType(MessageType.Warning);
    question.setMessage(String.valueOf(obstacle.getMessage()));
    return Optional.ofNullable(connection.client().showMessageRequest(question).join())
        .map(
            chosen ->
                chosen.getTitle().equals(UPDATE) ? NetworkHandling.UPDATE : NetworkHandling.KEEP)
        .orElseThrow(() -> refusal(problem));
  }

  private static ResponseErrorException refusal(String message) {
    return new ResponseErrorException(
        new ResponseError(ResponseErrorCode.RequestFailed, message, null));
  }
}
