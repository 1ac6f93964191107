package org.graceful.plans.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.graceful.dsl.diagnostics.Doubt;
import org.graceful.dsl.edit.BlockLayout;
import org.graceful.dsl.edit.OrderEditor;
import org.graceful.dsl.edit.OrderLine;
import org.graceful.dsl.edit.StatementEdits;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.TrafficDecl;
import org.graceful.dsl.print.ChangePrinter;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.source.TextEdit;
import org.graceful.dsl.validation.Reporter;
import org.graceful.dsl.values.Acceptance;
import org.graceful.dsl.values.ChangeReader;
import org.graceful.dsl.values.ValidChange;
import org.graceful.dsl.values.WrittenOrder;
import org.graceful.dsl.values.WrittenStep;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.calendar.Overlaps;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.Rule;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.review.ChangeDetails;
import org.graceful.engine.review.OtherUnits;
import org.graceful.engine.review.ReviewFigures;
import org.graceful.engine.temporary.Relief;
import org.graceful.plans.timeline.StartingPoint;

/** A change that can be planned: if it has errors, they are in its order. Immutable. */
public final class CheckedChange {
  private final ValidChange valid;
  private final StartingPoint start;
  private final ChangeDecl declaration;
  private final LinkedFile document;

  private final Optional<Assessment> assessment;
  private final Optional<ReviewFigures> figures;
  private final boolean hasErrors;
  private final List<Doubt> doubts;
  private final OtherUnits otherUnits;
  private final Overlaps overlaps;

  /** A change about which nothing has been found out yet. */
  CheckedChange(ValidChange valid, StartingPoint start) {
    this(valid, start, new Findings());
  }

  private CheckedChange(ValidChange valid, StartingPoint start, Findings findings) {
    this.valid = valid;
    this.start = start;
    declaration = valid.declaration();
    document = LinkedFile.of(declaration);
    String name = valid.change().name();
    assessment = findings.assessmentOf(name);
    figures = findings.figuresOf(name);
    hasErrors = findings.hasErrorsIn(name);
    doubts = findings.doubtsOf(name);
    overlaps = findings.overlapsOf(name);
    otherUnits = findings.otherUnitsOf(valid.change().network());
  }

  /** The same change, with all that has been found out so far. */
  CheckedChange with(Findings findings) {
    return new CheckedChange(valid, start, findings);
  }

  /** The change as it would be on that network. Empty if it then has errors outside its loads. */
  static Optional<CheckedChange> simulatedOn(
      Network network,
      ChangeDecl declaration,
      Map<TrafficDecl, TrafficMatrix> traffic,
      Progress progress) {
    Reporter reporter = new Reporter(LinkedFile.of(declaration));
    return new ChangeReader(reporter, traffic)
        .read(declaration, Optional.of(network))
        .filter(read -> reporter.errors() == 0)
        .map(read -> new CheckedChange(read, StartingPoint.first(Optional.of(network))))
        .flatMap(
            change ->
                change
                    .writtenOrder()
                    .map(
                        order -> {
                          Findings findings = new Findings();
                          findings.assessment(
                              change,
                              new Assessor(change.change(), progress.muted()).assess(order));
                          return change.with(findings);
                        }));
  }

  /** The changes before it. Its network is the one that they leave. */
  public StartingPoint start() {
    return start;
  }

  /** The other changes during its window, after a full check. */
  public Overlaps overlaps() {
    return overlaps;
  }

  /** What else the network's ports carry, after a full check. */
  public OtherUnits otherUnits() {
    return otherUnits;
  }

  public String name() {
    return valid.change().name();
  }

  public Change change() {
    return valid.change();
  }

  public ChangeDetails details() {
    return valid.details();
  }

  public List<Approval> approvals() {
    return Approval.of(declaration);
  }

  /**
   * The order block, or else the jobs as listed. Empty if a step is missing, surplus or misplaced.
   */
  public Optional<List<Operation>> writtenOrder() {
    return Optional.of(valid.order()).filter(WrittenOrder::sound).map(WrittenOrder::operations);
  }

  /** Where a search starts: the written order or, if that is incomplete, the jobs as listed. */
  public List<Operation> startingOrder() {
    return writtenOrder().orElseGet(change()::listedOrder);
  }

  public boolean hasOrderBlock() {
    return declaration.getOrder() != null;
  }

  /** The written steps that are operations of the change, each at its first mention. */
  public List<WrittenStep> steps() {
    return valid.order().steps();
  }

  /** What a message about a step starts with: "Step 2 (down link ab): ". Nothing for step 0. */
  public String stepPrefix(int step) {
    return step == 0
        ? ""
        : "Step %s (%s): "
            .formatted(
                step,
                ChangePrinter.operation(change().network(), steps().get(step - 1).operation()));
  }

  /** The simulation of the written order, after a full check of a change that has one. */
  public Optional<Assessment> assessment() {
    return assessment;
  }

  /** The figures of its review, if the check has needed them for an approval. */
  public Optional<ReviewFigures> figures() {
    return figures;
  }

  /** The doubts that bear on it, accepted or not. Only a full check finds them. */
  public List<Doubt> doubts() {
    return doubts;
  }

  public List<Acceptance> acceptances() {
    return valid.acceptances();
  }

  public Optional<Acceptance> acceptanceOf(Doubt doubt) {
    return acceptances().stream().filter(each -> each.code() == doubt.code()).findFirst();
  }

  public ChangeDecl declaration() {
    return declaration;
  }

  public boolean hasErrors() {
    return hasErrors;
  }

  /** The whole declaration. */
  public Location location() {
    return document.locate(declaration);
  }

  public Location nameLocation() {
    return document.locate(declaration, Literals.NAMED__NAME);
  }

  public Optional<Location> orderLocation() {
    return Optional.ofNullable(declaration.getOrder()).map(document::locate);
  }

  public Optional<Location> windowLocation() {
    return Optional.ofNullable(declaration.getWindow()).map(document::locate);
  }

  /** The statement of one of this change's rules. */
  public Location locationOf(Rule rule) {
    return document.locate(Objects.requireNonNull(valid.rules().get(rule)));
  }

  /**
   * Makes this the content of the order block, which is created if there is none. Steps keep their
   * spelling and their comments, and no text outside the block changes.
   */
  public List<TextEdit> writeOrder(List<Operation> order) {
    if (!hasOrderBlock()) {
      List<String> lines = order.stream().map(step -> spell(order, step)).toList();
      return lines.isEmpty() ? List.of() : List.of(OrderEditor.create(declaration, lines));
    }
    Map<Operation, OrderLine> written = new HashMap<>();
    steps().forEach(step -> written.put(step.operation(), new OrderLine.Kept(step.index())));
    List<OrderLine> lines =
        order.stream()
            .map(
                operation ->
                    written.getOrDefault(operation, new OrderLine.Added(spell(order, operation))))
            .toList();
    return new OrderEditor(declaration.getOrder()).write(lines);
  }

  /** Adds the temporary weights after the last job, and writes the order that has their steps. */
  public List<TextEdit> write(Relief relief) {
    TextEdit jobs =
        addAfterJobs(
            relief.added().stream()
                .map(job -> ChangePrinter.temporary(change().network(), job))
                .toArray(String[]::new));
    return Stream.concat(Stream.of(jobs), writeOrder(relief.order().order()).stream()).toList();
  }

  /** Moves one of {@link #steps()}, so that it then has the index {@code to}. */
  public List<TextEdit> moveStep(int from, int to) {
    if (!hasOrderBlock()) {
      return from == to ? List.of() : writeOrder(moved(valid.order().operations(), from, to));
    }
    List<OrderLine> all =
        IntStream.range(0, declaration.getOrder().getSteps().size())
            .<OrderLine>mapToObj(OrderLine.Kept::new)
            .toList();

    return new OrderEditor(declaration.getOrder())
        .write(moved(all, steps().get(from).index(), steps().get(to).index()));
  }

  /** Adds a statement as the last line inside the change. */
  public TextEdit append(String statement) {
    return new BlockLayout(declaration).append(List.of(statement));
  }

  /** Adds statements after the last job, or else after the traffic. */
  public TextEdit addAfterJobs(String... statements) {
    List<? extends EObject> above =
        declaration.getJobs().isEmpty() ? declaration.getTraffic() : declaration.getJobs();
    BlockLayout layout = new BlockLayout(declaration);
    return above.isEmpty()
        ? layout.append(List.of(statements))
        : layout.insertAfter(document.locate(above.get(above.size() - 1)), List.of(statements));
  }

  /** Deletes one of its statements, and the line if nothing else is on it. */
  public TextEdit remove(Location statement) {
    return new StatementEdits(document.source()).remove(statement);
  }

  private String spell(List<Operation> order, Operation operation) {
    return ChangePrinter.step(change().network(), order, operation);
  }

  private static <T> List<T> moved(List<T> items, int from, int to) {
    List<T> result = new ArrayList<>(items);
    result.add(to, result.remove(from));
    return result;
  }
}
