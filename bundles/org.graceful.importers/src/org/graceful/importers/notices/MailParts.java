package org.graceful.importers.notices;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.io.MaxHeaderLengthLimitException;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.file.TextFile;
import org.jspecify.annotations.Nullable;

/** Finds the calendars in an e-mail or an mbox file, also in forwarded messages. */
final class MailParts {
  private static final int MOST_PARTS = 200;
  private static final int LONGEST_HEADER = 65_536;
  private static final int MOST_MESSAGES = 10_000;
  private static final Pattern HEADER = Pattern.compile("From \\S|[\\w-]{1,80}: ");
  private static final Pattern MAIL_HEADER =
      Pattern.compile("(?im)^(?:MIME-Version|Content-Type|Subject):");
  private static final Pattern NEXT_MESSAGE =
      Pattern.compile("(?m)^From \\S+ +\\w{3} \\w{3} .{0,80}\\d{4}.{0,80}\\R");

  private static final MimeConfig CONFIG =
      MimeConfig.copy(MimeConfig.PERMISSIVE).setMaxHeaderLen(LONGEST_HEADER).build();

  private MailParts() {}

  static boolean recognises(TextFile file) {
    return HEADER.matcher(file.text().stripLeading()).lookingAt()
        && MAIL_HEADER.matcher(file.beginning()).find();
  }

  /** Reads each part that holds a calendar, whatever type it claims to have. */
  static void read(TextFile file, NoticeCollector found) throws InputException {
    Place place = Place.of(file.path());
    Set<String> calendars = new LinkedHashSet<>();
    String[] messages = NEXT_MESSAGE.split(file.text(), MOST_MESSAGES + 2);
    if (messages.length > MOST_MESSAGES + 1) {
      throw new InputException(place, "has more than the limit of " + MOST_MESSAGES + " e-mails");
    }
    int without = 0;
    for (String message : messages) {
      List<String> own = new ArrayList<>();
      found.attempt(() -> addCalendars(message, file.path(), own));
      without += own.isEmpty() && !message.isBlank() ? 1 : 0;
      calendars.addAll(own);
    }
    if (without > 0 && !calendars.isEmpty()) {
      found.warnings.accept(
          InputProblem.Kind.LEFT_OUT.at(
              place, "no calendar is attached to " + without + " of its e-mails"));
    }
    for (String calendar : calendars) {
      found.attempt(() -> CalendarNotices.read(calendar, line -> place, found));
    }
  }

  private static void addCalendars(String message, Path path, List<String> calendars)
      throws InputException {
    try {
      collect(message.stripLeading().replaceAll("\r(?!\n)", "\n"), path, calendars);
    } catch (MaxHeaderLengthLimitException tooLong) {
      throw new InputException(
          path,
          "has an e-mail with a header of more than the limit of " + LONGEST_HEADER + " bytes");
    } catch (IOException | MimeException malformed) {
      throw new InputException(path, "has a damaged e-mail");
    }
  }

  private static void collect(String message, Path path, List<String> calendars)
      throws IOException, MimeException, InputException {
    MimeTokenStream tokens = new MimeTokenStream(CONFIG);
    tokens.parse(new ByteArrayInputStream(message.getBytes(StandardCharsets.UTF_8)));
    int parts = 0;
    for (EntityState state = tokens.getState();
        state != EntityState.T_END_OF_STREAM;
        state = tokens.next()) {
      if (state == EntityState.T_START_HEADER && ++parts > MOST_PARTS) {
        throw new InputException(
            path, "has an e-mail with more than the limit of " + MOST_PARTS + " parts");
      }
      if (state == EntityState.T_BODY) {
        byte[] body = tokens.getDecodedInputStream().readAllBytes();
        if (CalendarNotices.START
            .matcher(
                new String(body, StandardCharsets.UTF_8).replaceAll("[\\x00\\uFEFF\\uFFFD]", ""))
            .find()) {
          calendars.add(decode(body, tokens.getBodyDescriptor().getCharset(), path));
        }
      }
    }
  }

  /** The character set that the part declares counts where its bytes are not Unicode. */
  private static String decode(byte[] body, @Nullable String declared, Path path)
      throws InputException {
    TextFile text = TextFile.decode(path, body);
    boolean useDeclared =
        text.codePageNote().isPresent()
            && declared != null
            && declared.matches("(?i)(?!us-ascii|utf)\\p{Alnum}[\\w.:-]*")
            && Charset.isSupported(declared);
    return useDeclared ? new String(body, Charset.forName(declared)) : text.text();
  }
}
