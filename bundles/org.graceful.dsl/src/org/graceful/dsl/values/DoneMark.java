package org.graceful.dsl.values;

import java.time.LocalDate;
import java.util.Optional;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.validation.Reporter;

/**
 * What "done" says of a change.
 *
 * @param ticket the path of the ticket that was run, as written
 */
public record DoneMark(ChangeDecl declaration, LocalDate date, Optional<String> ticket) {
  /** That of a change which has one, unless it is faulty, which is reported. */
  public static Optional<DoneMark> read(ChangeDecl change, Reporter reporter) {
    return Optional.ofNullable(change.getDone())
        .filter(done -> done.getDate() != null)
        .flatMap(
            done ->
                new DetailsReader(reporter)
                    .date(done, Literals.DONE_DECL__DATE)
                    .map(
                        date -> new DoneMark(change, date, Optional.ofNullable(done.getTicket()))));
  }

  public String name() {
    return declaration.getName();
  }
}
