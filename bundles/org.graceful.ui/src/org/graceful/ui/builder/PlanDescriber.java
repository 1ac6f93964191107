package org.graceful.ui.builder;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.graceful.text.InputException;
import org.graceful.text.file.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * Has the editor decode a plan as the checker does. Otherwise a file from Windows would show
 * garbled, and be saved that way.
 */
public final class PlanDescriber implements ITextContentDescriber {
  private static final int MOST_BYTES = 64 << 20;

  @Override
  public int describe(InputStream contents, @Nullable IContentDescription description)
      throws IOException {
    if (description == null) {
      return VALID;
    }
    byte[] bytes = contents.readNBytes(MOST_BYTES);
    try {
      String charset = TextFile.decode(Path.of("plan.gnl"), bytes).charset().name();
      if (charset.startsWith("UTF-32")) {
        // Eclipse would take its mark for that of UTF-16. These charsets read and write the mark.
        description.setProperty(IContentDescription.CHARSET, "X-" + charset + "-BOM");
        return VALID;
      } else if (markOf(bytes).isEmpty()) {
        description.setProperty(IContentDescription.CHARSET, charset);
      }
    } catch (InputException notText) {
      // The builder says what is wrong with the file.
    }
    // Eclipse derives the charset from the mark, and writes the mark back.
    markOf(bytes)
        .ifPresent(mark -> description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark));
    return VALID;
  }

  private static Optional<byte[]> markOf(byte[] bytes) {
    return Stream.of(
            IContentDescription.BOM_UTF_8,
            IContentDescription.BOM_UTF_16BE,
            IContentDescription.BOM_UTF_16LE)
        .filter(mark -> Arrays.equals(Arrays.copyOf(bytes, mark.length), mark))
        .findFirst();
  }

  @Override
  public int describe(Reader contents, @Nullable IContentDescription description) {
    return VALID;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
  }
}
