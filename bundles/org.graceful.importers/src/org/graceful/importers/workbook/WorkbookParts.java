package org.graceful.importers.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.graceful.text.InputException;

/**
 * The parts of an xlsx file, held against the limits before the library sees them. The library
 * trusts every size and address in a file, and does not tell which cells are merged.
 */
final class WorkbookParts {
  private static final long MOST_UNPACKED_BYTES = 128L << 20;
  private static final long ALWAYS_ALLOWED_BYTES = 16L << 20;

  /** Spreadsheets pack their files to a tenth or a twentieth. */
  private static final int MOST_EXPANSION = 100;

  private static final int MOST_PARTS = 2000;
  private static final int MOST_DEPTH = 100;
  private static final int LONGEST_FORMAT = 1000;
  private static final Pattern MAIN_TYPE = Pattern.compile(".*\\.main\\+xml");
  private static final Pattern LOADED_TYPE = Pattern.compile(".*\\.(?:styles|sharedStrings)\\+xml");

  private final Path path;
  private final ZipFile archive;
  private final long fileSize;
  private final Map<String, ZipEntry> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, String> targets = new HashMap<>();
  private final Set<String> sheetsRead = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private int sharedTexts;
  private boolean styled;
  private boolean from1904;
  private boolean uncalculated;

  /** Takes in the start of one element. */
  @FunctionalInterface
  interface ElementReader {
    void read(XMLStreamReader element) throws XMLStreamException, InputException;
  }

  WorkbookParts(Path path, ZipFile archive) throws IOException, XMLStreamException, InputException {
    this.path = path;
    this.archive = archive;
    fileSize = Files.size(path);
    unpackAll();
    readMainPart(readContentTypes());
  }

  /** Unpacks everything once, as the sizes that an archive states need not be true. */
  private void unpackAll() throws IOException, InputException {
    if (archive.size() > MOST_PARTS) {
      throw new InputException(path, "has more than the limit of " + MOST_PARTS + " parts");
    }
    long size = 0;
    byte[] buffer = new byte[1 << 16];
    for (ZipEntry part : Collections.list(archive.entries())) {
      if (parts.put(part.getName(), part) != null) {
        throw new IOException("a part is repeated");
      }
      try (CheckedInputStream in =
          new CheckedInputStream(archive.getInputStream(part), new CRC32())) {
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
          size += count;
          requireWithin(size, MOST_UNPACKED_BYTES, "unpacks to");
        }
        if (in.getChecksum().getValue() != part.getCrc()) {
          throw new IOException("a checksum is wrong");
        }
      }
    }
  }

  /** Refuses a size above the limit, which is lower for a small file. */
  void requireWithin(long size, long limit, String verb) throws InputException {
    long forThisFile = Math.max(ALWAYS_ALLOWED_BYTES, MOST_EXPANSION * fileSize);
    if (size > Math.min(limit, forThisFile)) {
      throw new InputException(
          path,
          "%s more than the limit of %s MiB%s"
              .formatted(
                  verb,
                  Math.min(limit, forThisFile) >> 20,
                  forThisFile < limit ? " for a file of its size" : ""));
    }
  }

  /** Returns the name of the main part. */
  private String readContentTypes() throws IOException, XMLStreamException, InputException {
    if (!parts.containsKey("[Content_Types].xml")) {
      throw new InputException(
          path, "is another kind of archive than an xlsx workbook; save it as xlsx or CSV");
    }
    Set<String> main = new HashSet<>();
    Set<String> loaded = new HashSet<>();
    forEachElement(
        "[Content_Types].xml",
        element -> {
          String type = attribute(element, "ContentType");
          if (element.getLocalName().equals("Override") && MAIN_TYPE.matcher(type).matches()) {
            main.add(attribute(element, "PartName"));
          } else if (element.getLocalName().equals("Override")
              && LOADED_TYPE.matcher(type).matches()) {
            loaded.add(attribute(element, "PartName"));
            styled |= type.contains("styles") && find(attribute(element, "PartName")).isPresent();
          }
        });
    if (main.size() > 1 || loaded.size() > 2) {
      throw new IOException("a kind of part is repeated");
    }
    for (String name : loaded) {
      if (find(name).isPresent()) {
        forEachElement(name, this::readTextOrFormat);
      }
    }
    return main.stream().findFirst().orElse("/xl/workbook.xml");
  }

  private void readTextOrFormat(XMLStreamReader element) throws InputException {
    sharedTexts += element.getLocalName().equals("si") ? 1 : 0;
    if (attribute(element, "formatCode").length() > LONGEST_FORMAT) {
      throw new InputException(
          path, "has a format with more than the limit of " + LONGEST_FORMAT + " characters");
    }
  }

  private void readMainPart(String name) throws IOException, XMLStreamException, InputException {
    Set<String> set = Set.of("1", "true");
    forEachElement(
        name,
        element -> {
          from1904 |= set.contains(attribute(element, "date1904"));
          uncalculated |= set.contains(attribute(element, "fullCalcOnLoad"));
          if (attribute(element, "conformance").equals("strict")) {
            throw new InputException(
                path, "is in Strict Open XML; save it as an ordinary xlsx workbook");
          }
        });
    String folder = name.substring(0, name.lastIndexOf('/') + 1);
    forEachElement(
        folder + "_rels/" + name.substring(folder.length()) + ".rels",
        element -> {
          String target = attribute(element, "Target");
          if (element.getLocalName().equals("Relationship")) {
            targets.put(
                attribute(element, "Id"), target.startsWith("/") ? target : folder + target);
          }
        });
  }

  int sharedTexts() {
    return sharedTexts;
  }

  boolean isStyled() {
    return styled;
  }

  boolean countsFrom1904() {
    return from1904;
  }

  /** Whether a program wrote the formulas, with zeros in the place of their results. */
  boolean isUncalculated() {
    return uncalculated;
  }

  /** Passes over the part of the sheet with that id. No two sheets may share one. */
  void scanSheet(String id, ElementReader reader)
      throws IOException, XMLStreamException, InputException {
    String name = targets.getOrDefault(id, "");
    if (!sheetsRead.add(find(name).orElseThrow().getName())) {
      throw new IOException("two sheets are one part");
    }
    forEachElement(name, reader);
  }

  private Optional<ZipEntry> find(String name) {
    return Optional.ofNullable(parts.get(name.startsWith("/") ? name.substring(1) : name));
  }

  private void forEachElement(String name, ElementReader reader)
      throws IOException, XMLStreamException, InputException {
    // The library's own parser, so that both see the same elements.
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (InputStream in = archive.getInputStream(find(name).orElseThrow())) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      int depth = 0;
      while (xml.hasNext()) {
        xml.next();
        if (xml.isStartElement()) {
          if (++depth > MOST_DEPTH) {
            throw new IOException("the elements are nested too deeply");
          }
          reader.read(xml);
        }
        depth -= xml.isEndElement() ? 1 : 0;
      }
    }
  }

  /** Empty if the element lacks it. */
  static String attribute(XMLStreamReader element, String name) {
    return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
  }
}
