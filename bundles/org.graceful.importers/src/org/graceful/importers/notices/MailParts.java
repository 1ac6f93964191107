package org.graceful.importers.notices;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.graceful.text.InputException;
import org.graceful.text.file.TextFile;
import org.jspecify.annotations.Nullable;

/** Finds the calendars in an e-mail or an mbox file, also in forwarded messages. */
final class MailParts {
  private static final int MOST_PARTS = 200;
  private static final Pattern HEADER = Pattern.compile("From \\S|[\\w-]{1,80}: ");
  private static final Pattern MAIL_HEADER =
      Pattern.compile("(?im)^(?:MIME-Version|Content-Type|Subject):");
  private static final Pattern NEXT_MESSAGE =
      Pattern.compile("(?m)^From \\S+ +\\w{3} \\w{3} .*\\d{4}.*\\R");

  private MailParts() {}

  static boolean recognises(TextFile file) {
    return HEADER.matcher(file.text().stripLeading()).lookingAt()
        && MAIL_HEADER.matcher(file.beginning()).find();
  }

  /** The decoded text of each part that holds a calendar, whatever type it claims to have. */
  static List<String> calendars(TextFile file) throws InputException {
    Set<String> calendars = new LinkedHashSet<>();
    try {
      for (String message : NEXT_MESSAGE.split(file.text())) {
        collect(message.stripLeading().replaceAll("\r(?!\n)", "\n"), file.path(), calendars);
      }
    } catch (IOException | MimeException malformed) {
      throw new InputException(
          file.path(),
          "is a damaged e-mail, or one with more than the limit of " + MOST_PARTS + " parts");
    }
    return List.copyOf(calendars);
  }

  private static void collect(String message, Path path, Set<String> calendars)
      throws IOException, MimeException, InputException {
    MimeTokenStream tokens = new MimeTokenStream(MimeConfig.PERMISSIVE);
    tokens.parse(new ByteArrayInputStream(message.getBytes(StandardCharsets.UTF_8)));
    int parts = 0;
    for (EntityState state = tokens.getState();
        state != EntityState.T_END_OF_STREAM;
        state = tokens.next()) {
      if (state == EntityState.T_START_HEADER && ++parts > MOST_PARTS) {
        throw new MimeException("too many parts");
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
